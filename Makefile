# CMake does the work; CMAKE_FLAGS passes it further options.
PREFIX ?= /usr/local
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
export CMAKE_GENERATOR ?= $(if $(shell command -v ninja),Ninja,Unix Makefiles)
export LAHGA := $(CURDIR)/build/lahga
export PATH := $(CURDIR)/build/venv/bin:$(PATH)

.PHONY: all test wheel install model bench clean

all:
	cmake -S . -B build -DCMAKE_INSTALL_PREFIX="$(PREFIX)" $(TEST_FLAGS) $(CMAKE_FLAGS)
	cmake --build build --parallel $(JOBS)

test: TEST_FLAGS = -DLAHGA_TESTS=ON
test: build/venv/bin/pytest all wheel
	cd build && ctest --parallel $(JOBS) --output-on-failure --no-tests=error
	build/venv/bin/pytest tests/python

# Also installs it in build/venv, where the Python tests import it.
wheel: build/venv/bin/pytest
	rm -rf build/wheel
	SKBUILD_BUILD_DIR=build/python CMAKE_BUILD_PARALLEL_LEVEL=$(JOBS) \
	    build/venv/bin/pip wheel --quiet --no-deps --no-build-isolation --wheel-dir build/wheel .
	build/venv/bin/pip install --quiet --no-deps --force-reinstall build/wheel/*.whl

install: all
	DESTDIR="$(DESTDIR)" cmake --install build

model: all
	scripts/build_model.sh
	cmake --build build

bench: all
	cmake --build build --target lm_queries
	@python3 bench/run.py $(BENCH_FLAGS)

clean:
	if [ -f build/CMakeCache.txt ]; then cmake --build build --target clean; fi

build/venv/bin/pytest:
	$(error The tests' packages are missing: run scripts/setup.sh test)

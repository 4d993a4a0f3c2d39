"""Two executor processes give what one Python process gives."""

import dataclasses
import json
import os
import sys
from collections.abc import Iterator
from pathlib import Path

import pyspark
import pytest
from pyspark.sql import DataFrame, SparkSession

import lahga
import lahga.spark

TEXTS = ["😀 ana msh 3aref", None, "", "انا مش هاكتبلك\nبكره", "ذهب الولد الى المدرسه"] * 8


@pytest.fixture(scope="module")
def messages(tmp_path_factory: pytest.TempPathFactory) -> Iterator[DataFrame]:
    folder = tmp_path_factory.mktemp("spark")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        patch.setenv("SPARK_LOCAL_HOSTNAME", "127.0.0.1")
        patch.setenv("PYSPARK_PYTHON", sys.executable)
        patch.setenv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        patch.chdir(folder)
        session = (
            SparkSession.builder.master("local-cluster[2,1,1024]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", "false")
            .config("spark.scheduler.minRegisteredResourcesRatio", "1")
            .config("spark.cores.max", "2")
            .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s")
            .getOrCreate()
        )
        rows = session.sparkContext.parallelize(list(enumerate(TEXTS)), 8)
        yield session.createDataFrame(rows, "id int, text string")
        session.stop()


def plain(value: object) -> object:
    return json.loads(json.dumps(value, default=dataclasses.asdict))


def test_each_column_is_the_single_process_result(messages: DataFrame) -> None:
    everyday, corrector = lahga.Transliterator(spelling="everyday"), lahga.Corrector()
    names = ["translit", "codafy", "correct", "analyze", "tag", "tokenize", "diacritize"]
    pairs = {n: (getattr(lahga.spark, n)("text"), getattr(lahga, n)) for n in names} | {
        "everyday": (lahga.spark.apply(everyday, messages.text), everyday),
        "tokens": (lahga.spark.details(everyday, "text"), everyday.details),
        "edits": (lahga.spark.details(corrector, "text"), corrector.details),
    }
    table = messages.select(*(column.alias(name) for name, (column, _) in pairs.items()))
    rows = [row.asDict(recursive=True) for row in table.collect()]
    for name, (_, function) in pairs.items():
        expected = [None if text is None else function(text) for text in TEXTS]
        assert [row[name] for row in rows] == plain(expected), name


def test_a_task_opens_once_in_each_of_two_executors_workers(messages: DataFrame) -> None:
    def describe_worker(_: str) -> list[int]:
        from lahga.spark import _opened

        daemon = Path(f"/proc/{os.getppid()}/stat").read_text()
        executor = int(daemon.rpartition(")")[2].split()[1])
        return [executor, os.getpid(), _opened.cache_info().misses]

    describe = pyspark.sql.functions.udf(describe_worker, "array<int>", useArrow=False)
    rows = messages.select(describe(lahga.spark.translit("text", spelling="coda-star"))).collect()
    states = {tuple(state) for (state,) in rows}
    assert len({executor for executor, _, _ in states}) == 2
    workers = {worker for _, worker, _ in states}
    assert len(states) == len(workers) < messages.rdd.getNumPartitions()


def test_only_tasks_are_applied() -> None:
    with pytest.raises(TypeError, match="expected a task"):
        lahga.spark.apply(lahga.translit, "text")
    with pytest.raises(TypeError, match="expected a Transliterator"):
        lahga.spark.details(lahga.Tagger(), "text")

#ifndef LH_VECTORS_H
#define LH_VECTORS_H

#include <stdlib.h>

/* Compiles a function a second time for AVX2, and picks one when the program starts. The results
 * are the same, since no sum is reordered. The choice is made before sanitizers are ready. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(LAHGA_SANITIZED)
#define LH_VECTORIZED __attribute__((target_clones("avx2", "default")))
#else
#define LH_VECTORIZED
#endif

#endif

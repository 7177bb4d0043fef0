"""Colors a graph that native.rs exported with SciPy's eigsh and k-means, and prints the figures as JSON.

`eigsh.py FILE` finds the quickest setting, and `eigsh.py FILE NCV ROUND` times it.
Everything is in single precision, k-means is fitted on 1,000 vertices, and building the matrix is not timed.
SciPy's lobpcg took two to eight times as long on the benchmark's graphs, so it is left out.
"""

import json
import sys
import time
from itertools import permutations

import numpy as np
import scipy
import sklearn
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import eigsh
from sklearn.cluster import KMeans
from threadpoolctl import threadpool_info, threadpool_limits

K = 3
SEEDS = (1, 2, 3)

words = np.fromfile(sys.argv[1], dtype="<i4")
n = int(words[0])
truth, degrees, lists = np.split(words[1:], [n, 2 * n])
offsets = np.concatenate([[0], np.cumsum(degrees)]).astype(np.int32)
scale = (1 / np.sqrt(degrees)).astype(np.float32)
normalized = csr_matrix((np.repeat(scale, degrees) * scale[lists], lists, offsets), shape=(n, n))


def color(seed, setting):
    """The seconds that it took, and the number of wrong vertices."""
    first_vector = np.random.default_rng(seed).standard_normal(n, dtype=np.float32)
    start = time.perf_counter()
    points = eigsh(normalized, k=K - 1, which="SA", v0=first_vector, **setting)[1] * scale[:, None]
    colors = KMeans(K, n_init=1, random_state=seed).fit(points[:: n // 1000]).predict(points)
    seconds = time.perf_counter() - start
    return seconds, min(int(np.sum(np.array(names)[colors] != truth)) for names in permutations(range(K)))


def timed(seed, setting):
    """On all threads, and on one."""
    together, _ = color(seed, setting)
    with threadpool_limits(1):
        alone, wrong = color(seed, setting)
    name = ", ".join(f"{name}={value}" for name, value in setting.items())
    return {"setting": name, "byThreads": [together, alone], "wrong": wrong}


def survey():
    """At tol=1, eigsh stops after one round of ncv products. The fewest that will do are found with the hidden
    coloring, which no user could do."""
    ncv = next(ncv for ncv in range(2 * K, 40) if all(color(seed, {"tol": 1, "ncv": ncv})[1] == 0 for seed in SEEDS))
    pools = threadpool_info()
    threads = max((pool["num_threads"] for pool in pools), default=1)
    kernels = ", ".join(sorted({pool["architecture"] for pool in pools if "architecture" in pool})) or "unknown"
    versions = f"SciPy {scipy.__version__} and scikit-learn {sklearn.__version__}"
    return {"ncv": ncv, "setup": f"{versions}, up to {threads} threads, BLAS kernel: {kernels}"}


if len(sys.argv) == 2:
    print(json.dumps(survey()))
else:
    round_seed = SEEDS[int(sys.argv[3]) % len(SEEDS)]
    color(round_seed, {"tol": 1, "ncv": 2 * K})  # Warms up.
    settings = [{"tol": 1, "ncv": int(sys.argv[2])}, {"tol": 0.01}]
    print(json.dumps([timed(round_seed, setting) for setting in settings]))

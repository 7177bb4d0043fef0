"""Colors a graph that native.rs exported with SciPy's eigsh and k-means, and prints the figures as JSON.

`eigsh.py FILE` finds the quickest settings, and `eigsh.py FILE ROUND NCV NCV` takes their CPU time on one thread.
Everything is in single precision, k-means is fitted on 1,000 vertices, and building the whole matrix is not timed.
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
from threadpoolctl import threadpool_limits

K = 3
SEEDS = (1, 2, 3)
MOST_PRODUCTS = 30

words = np.fromfile(sys.argv[1], dtype="<i4")
n = int(words[0])
truth, degrees, lists = np.split(words[1:], [n, 2 * n])
offsets = np.concatenate([[0], np.cumsum(degrees)]).astype(np.int32)
scale = (1 / np.sqrt(degrees)).astype(np.float32)
normalized = csr_matrix((np.repeat(scale, degrees) * scale[lists], lists, offsets), shape=(n, n))


def cluster(matrix, seed, ncv):
    """At tol=1, eigsh stops after one round of ncv products."""
    size = matrix.shape[0]
    first_vector = np.random.default_rng(seed).standard_normal(size, dtype=np.float32)
    points = eigsh(matrix, k=K - 1, which="SA", v0=first_vector, tol=1, ncv=ncv)[1] * scale[:size, None]
    return KMeans(K, n_init=1, random_state=seed).fit(points[:: size // 1000]).predict(points)


def whole(seed, ncv):
    return cluster(normalized, seed, ncv)


def tenth(seed, ncv):
    """Reads only the lists of a tenth of the vertices. Each vertex then takes the rarest color among those."""
    rows = normalized[: n // 10]
    colors = cluster(rows[:, : n // 10], seed, ncv)
    return (rows.T @ np.eye(K, dtype=np.float32)[colors]).argmin(axis=1)


RIVALS = {"SciPy on the whole graph": whole, "SciPy on a tenth of the vertices": tenth}


def run(rival, seed, ncv):
    start = time.process_time()
    colors = rival(seed, ncv)
    seconds = time.process_time() - start
    wrong = min(int(np.sum(np.array(names)[colors] != truth)) for names in permutations(range(K)))
    return {"seconds": seconds, "wrong": wrong}


def fewest_products(rival):
    """That come within a tenth of the errors at the most. This takes the hidden coloring, which no user has."""
    best = max(run(rival, seed, MOST_PRODUCTS)["wrong"] for seed in SEEDS)
    suffices = lambda ncv: all(run(rival, seed, ncv)["wrong"] <= 1.1 * best for seed in SEEDS)
    return next(filter(suffices, range(2 * K, MOST_PRODUCTS + 1)))


threadpool_limits(1)
if len(sys.argv) == 2:
    setup = f"SciPy {scipy.__version__} and scikit-learn {sklearn.__version__}"
    print(json.dumps({"ncvs": [fewest_products(rival) for rival in RIVALS.values()], "setup": setup}))
else:
    round_seed = SEEDS[int(sys.argv[2]) % len(SEEDS)]
    tenth(round_seed, 2 * K)  # Warms up.
    settings = zip(RIVALS.items(), map(int, sys.argv[3:]))
    print(json.dumps([{"name": name, **run(rival, round_seed, ncv)} for (name, rival), ncv in settings]))

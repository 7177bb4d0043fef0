"""Colors a graph that native.rs exported with SciPy's eigsh and k-means, and prints the figures as JSON."""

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
# The first is enough for the colors, and the second is where Spectrum stops. SciPy's default, machine
# precision, would take longer.
TOLERANCES = {"loose": 1e-2, "tight": 1e-6}

words = np.fromfile(sys.argv[1], dtype="<i4")
n = int(words[0])
truth, degrees, lists = np.split(words[1:], [n, 2 * n])
offsets = np.concatenate([[0], np.cumsum(degrees)])
scale = 1 / np.sqrt(degrees)
normalized = csr_matrix((np.repeat(scale, degrees) * scale[lists], lists, offsets), shape=(n, n))
first_vector = np.random.default_rng(1).standard_normal(n)


def color(tolerance):
    start = time.perf_counter()
    _, vectors = eigsh(normalized, k=K - 1, which="SA", tol=tolerance, v0=first_vector)
    colors = KMeans(K, n_init=1, random_state=1).fit_predict(vectors * scale[:, None])
    seconds = time.perf_counter() - start
    accuracy = max(np.mean(np.array(names)[colors] == truth) for names in permutations(range(K)))
    return {"seconds": seconds, "accuracy": accuracy}


def fastest(tolerance):
    """The better of one thread and all of them, by which time everything is warm."""
    with threadpool_limits(1):
        alone = color(tolerance)
    return min(alone, color(tolerance), key=lambda figures: figures["seconds"])


figures = {name: fastest(tolerance) for name, tolerance in TOLERANCES.items()}
pools = threadpool_info()
threads = max((pool["num_threads"] for pool in pools), default=1)
kernels = ", ".join(sorted({pool["architecture"] for pool in pools if "architecture" in pool})) or "unknown"
versions = f"SciPy {scipy.__version__} and scikit-learn {sklearn.__version__}"
print(json.dumps({**figures, "setup": f"{versions}, up to {threads} threads, BLAS kernel: {kernels}"}))

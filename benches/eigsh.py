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
from threadpoolctl import threadpool_info

K = 3
# The residual at which Spectrum stops. SciPy's default, machine precision, would take longer.
TOLERANCE = 1e-6

words = np.fromfile(sys.argv[1], dtype="<i4")
n = int(words[0])
truth, degrees, lists = np.split(words[1:], [n, 2 * n])
offsets = np.concatenate([[0], np.cumsum(degrees)])
scale = 1 / np.sqrt(degrees)
normalized = csr_matrix((np.repeat(scale, degrees) * scale[lists], lists, offsets), shape=(n, n))
first_vector = np.random.default_rng(1).standard_normal(n)

start = time.perf_counter()
_, vectors = eigsh(normalized, k=K - 1, which="SA", tol=TOLERANCE, v0=first_vector)
colors = KMeans(K, n_init=1, random_state=1).fit_predict(vectors * scale[:, None])
seconds = time.perf_counter() - start

accuracy = max(np.mean(np.array(names)[colors] == truth) for names in permutations(range(K)))
threads = max((pool["num_threads"] for pool in threadpool_info()), default=1)
setup = f"SciPy {scipy.__version__} and scikit-learn {sklearn.__version__}, threads: {threads}"
print(json.dumps({"seconds": seconds, "accuracy": accuracy, "setup": setup}))

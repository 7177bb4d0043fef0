//! Coloring every vertex.

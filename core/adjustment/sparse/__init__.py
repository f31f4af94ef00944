"""Sparse normal equations on dense blocks: nested dissection, Cholesky, selected inverse."""

"""A road's traffic and the arithmetic on its levels, in either Swiss model."""

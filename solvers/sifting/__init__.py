"""Solves a large linear problem by sifting: only the columns that may move are given to the simplex method."""

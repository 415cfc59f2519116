"""How an amount or a price came about. It only reads what the run stored, and computes nothing again."""

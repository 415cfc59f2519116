"""The input tables that an agent needs under Argentina's rules."""

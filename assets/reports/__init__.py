"""What people read of a published month."""

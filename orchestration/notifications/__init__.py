"""Notifications: `messages` words them, `outbox` keeps each until it has been sent once, and `sending` sends it."""

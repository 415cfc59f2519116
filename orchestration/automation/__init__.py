"""The schedule and the sensor, which start runs unattended. They make drafts, and never issue.

A tick only decides which months are due. It reads no meter file's rows, and stops looking at months once it has used
`TICK_SECONDS`, because Dagster abandons a tick after a minute.
"""

TICK_SECONDS = 15

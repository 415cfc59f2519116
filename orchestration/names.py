"""The names of the jobs, and of the tags by which runs are found again."""

from assets.workspace.period import Kind

SETTLE_JOB = "settle_month"
JOBS = {
    Kind.MONTH: SETTLE_JOB,
    Kind.SEASON: "programme_season",
    Kind.UPDATE: "update_water_values",
    Kind.WEEK: "programme_week",
    Kind.DAY: "predispatch_day",
    Kind.RESULTS: "work_out_results",
}
ISSUE_JOB = "issue"

PARTITION_TAG = "dagster/partition"
REQUEST_TAG = "despacho/request"  # on a run that the schedule or the sensor requested: the id of its assessment
REQUESTED_MONTH_TAG = "despacho/requested_month"
PARENT_TAG = "despacho/parent"  # on a month's run that a job for many months started: that job's run

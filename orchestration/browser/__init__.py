"""The results browser: pages that only read a workspace's drafts and revisions. It does not import Dagster."""

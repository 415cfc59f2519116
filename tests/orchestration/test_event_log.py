import os
from pathlib import Path
from uuid import uuid4

import dagster as dg

from orchestration.event_log import MOST_OPEN_FILES, OpenEventLog
from tests.support.servers import wait_for


def entry(run_id, message):
    return dg.EventLogEntry(None, 20, message, run_id, 0.0)


def test_it_keeps_few_files_open_however_many_runs_there_are(tmp_path):
    log, runs = OpenEventLog(str(tmp_path)), [str(uuid4()) for _ in range(3 * MOST_OPEN_FILES)]
    for run_id in runs:
        log.store_event(entry(run_id, "A message"))
    descriptors = [os.path.realpath(path) for path in Path("/proc/self/fd").iterdir()]
    assert 0 < sum(path.startswith(str(tmp_path)) for path in descriptors) <= 3 * MOST_OPEN_FILES
    assert [each.user_message for each in log.get_logs_for_run(runs[0])] == ["A message"]
    log.dispose()


def test_a_watcher_gets_the_events_of_a_writer_that_keeps_the_file_open(tmp_path):
    writer, reader, run_id, seen = OpenEventLog(str(tmp_path)), OpenEventLog(str(tmp_path)), str(uuid4()), []
    writer.store_event(entry(run_id, "before"))
    reader.watch(run_id, reader.get_records_for_run(run_id).cursor, lambda event, _: seen.append(event.user_message))
    writer.store_event(entry(run_id, "after"))
    assert wait_for(lambda: seen, 60, "the event") == ["after"]
    reader.dispose(), writer.dispose()

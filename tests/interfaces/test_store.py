"""The tests that take `url` run on SQLite, and on PostgreSQL too if MECHWISE_TEST_POSTGRESQL names a server."""

import json
import os
import secrets
import shutil
import sqlite3
import subprocess
import sys
import threading
import zlib
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from helpers import CONVEYOR, ROOT, Workshop, command

import mechwise
from mechwise import api
from mechwise.engine.interview import Answer
from mechwise.engine.task import Task
from mechwise.errors import InvalidInputError, StoreError
from mechwise.store import Store, codec, database, schema
from mechwise.store.runs import ID_BYTES

KEY = Task("key", {"torque": 500, "shaft_diameter": 50})
FIRST, SECOND = Answer("torque", "500"), Answer("shaft_diameter", "50")
on_postgresql = pytest.mark.parametrize("url", ["postgresql"], indirect=True)
on_sqlite = pytest.mark.parametrize("url", ["sqlite"], indirect=True)


def execute(url, statement):
    engine = database.engine_for(url)
    with engine.begin() as connection:
        rows = connection.execute(sa.text(statement) if isinstance(statement, str) else statement)
        found = rows.all() if rows.returns_rows else None
    engine.dispose()
    return found


@pytest.fixture(params=["sqlite", "postgresql"])
def url(request):
    """Of an empty database. On PostgreSQL that is a schema of the test's own."""
    if request.param == "sqlite":
        yield os.environ["MECHWISE_DB"]
        return
    if not (server := os.environ.get("MECHWISE_TEST_POSTGRESQL")):
        stop = pytest.fail if os.environ.get("CI", "").lower() in ("true", "1") else pytest.skip
        stop("MECHWISE_TEST_POSTGRESQL names no server; `source .ci/services` starts one")
    execute(server, f"CREATE SCHEMA {(name := 'test_' + secrets.token_hex(6))}")
    own = {"options": f"-csearch_path={name}", "application_name": name}
    yield sa.make_url(server).update_query_dict(own).render_as_string(hide_password=False)
    execute(server, f"DROP SCHEMA {name} CASCADE")


@pytest.fixture
def store(url):
    with closing(Store(url)) as store:
        yield store


@pytest.fixture
def record():
    return mechwise.solve(KEY)


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(database, "LOCK_WAIT_SECONDS", 0.1)


@pytest.mark.parametrize(
    ("task", "given", "status"),
    [
        (CONVEYOR, {}, "solved"),
        (KEY, {"key_length": 36}, "fails_checks"),
        (ROOT / "examples" / "class" / "karimov.yaml", {"support1.radial_load": "900 kN"}, "infeasible"),
        ("key", {}, "needs_input"),
    ],
)
def test_a_record_comes_back_whole(task, given, status):
    record = mechwise.solve(task, given, save=True)
    assert record.status == status
    stored = api.store().load(record.id).record
    assert stored == record and stored.as_json() == record.as_json()


def test_a_run_comes_back_with_its_task_and_answers(store):
    start = Task("key", {"torque": "0,5 кН·м"}, title="Шпонка'); DROP TABLE runs; --", document={"student": "O‘lmas"})
    answers = [SECOND, Answer("*", None)]
    record = mechwise.solve(start, {"shaft_diameter": 50})
    run_id = store.save(start, record, answers)
    for name in (run_id, run_id[:6].upper(), "last"):
        stored = store.load(name)
        assert (stored.start, stored.answers, stored.record) == (start, answers, record)
    for name in (run_id[:3], "%%%%", "\0\0\0\0", "\udc80" * 4):
        with pytest.raises(InvalidInputError, match="neither a file nor a stored run"):
            store.load(name)


def test_text_that_a_database_cannot_hold_does_not_cost_the_run(store, record):
    record.title = odd = "a\0b\udc80"
    stored = store.get(store.save(Task("key", {"name": odd}), record, [Answer("name", odd)]))
    assert stored.record.title == stored.start.given["name"] == odd
    assert store.history()[0].title == stored.answers[0].text == "a\ufffdb\ufffd"


def test_an_old_run_is_explained_as_it_was_decided(tmp_path):
    shop = Workshop(tmp_path / "kb")
    shop.topic("gone", "a: {label: a, symbol: a, ask: A?}\nb: {label: b, symbol: b}", ["set: {b: a * 2}"])
    run_id = api.store().save(Task("gone", {"a": 4}), old := shop.solve("gone", {"a": 4}))
    shop.topic("gone", "a: {label: a, ask: A?}\nb: {label: b}", ["set: {b: a * 3}"])
    assert "Formula: b = a·2" in str(mechwise.why(run_id, "b"))
    assert mechwise.history()[0].knowledge == old.knowledge != shop.base.version


def test_the_migrations_build_the_schema_that_a_new_store_starts_with(url):
    engine = database.engine_for(url)
    with engine.begin() as connection:
        database.migrate(connection)
        context = MigrationContext.configure(connection)
        assert context.get_current_revision() == schema.HEAD
        assert compare_metadata(context, schema.metadata) == []
    engine.dispose()


def together(url, work, count=4):
    """Each has connections of its own, as a worker does."""
    start = threading.Barrier(count)

    def worker(number):
        with closing(Store(url)) as own:
            start.wait()
            return work(own, number)

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(worker, range(count)))


def test_workers_that_start_together_on_a_new_store_lose_nothing(url, store, record):
    ids = together(url, lambda own, _: own.save(KEY, record))
    assert sorted(run.id for run in store.history()) == sorted(set(ids)) and len(set(ids)) == 4


def test_workers_that_add_one_run_at_once_store_it_once(url, store, record):
    run_id = "ab" * ID_BYTES
    together(url, lambda own, _: own.add(run_id, KEY, record, [FIRST]))
    assert [run.id for run in store.history()] == [run_id] and store.get(run_id).answers == [FIRST]


def test_workers_that_start_together_on_an_old_store_migrate_it_once(url, store, record, tmp_path, monkeypatch):
    run_id = store.save(KEY, record)
    later = shutil.copytree(database.MIGRATIONS, tmp_path / "migrations")
    (later / "versions" / "later.py").write_text(
        f"from alembic import op\nrevision, down_revision = 'later', {schema.HEAD!r}\n"
        "def upgrade():\n    op.execute('CREATE TABLE marks (mark INTEGER)')\n"
    )
    monkeypatch.setattr(database, "MIGRATIONS", later)
    monkeypatch.setattr(database, "HEAD", "later")
    assert together(url, lambda own, _: own.get(run_id).record["torque"]) == [500] * 4
    assert execute(url, "SELECT count(*) FROM marks") == [(0,)]


def test_of_workers_that_saw_the_same_answers_only_one_replaces_them(url, store, record):
    run_id = store.save(KEY, record, [FIRST])
    won = together(url, lambda own, n: own.replace(run_id, [FIRST], [FIRST, Answer("by", str(n))], record))
    assert won.count(True) == 1 and store.get(run_id).answers == [FIRST, ("by", str(won.index(True)))]


def test_two_terminals_that_resume_one_run_both_keep_their_answers(url, store, record):
    run_id = store.save(KEY, record)
    with closing(Store(url)) as other:
        other.load(run_id)
        assert store.save(KEY, record, [FIRST], run_id) == run_id
        beside = other.save(KEY, record, [SECOND], run_id)
    assert (store.get(run_id).answers, store.get(beside).answers) == ([FIRST], [SECOND])


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system does not fork")
def test_a_process_and_its_fork_write_at_once(url, store):
    script = """if True:
        import os, sys
        from mechwise.engine.record import Record
        from mechwise.engine.task import Task
        from mechwise.store import Store
        (store := Store(sys.argv[1])).history()
        child = os.fork()
        for _ in range(20):
            run_id = store.save(Task("key"), Record("key", "solved", str(os.getpid())))
            assert store.get(run_id).record.title == str(os.getpid())
        sys.exit(child and os.waitstatus_to_exitcode(os.wait()[1]))"""
    subprocess.run([sys.executable, "-c", script, url], check=True, timeout=120)
    assert len(store.history(100)) == 40


def test_a_store_from_a_newer_release_is_left_alone(url, store, record):
    store.save(KEY, record)
    execute(url, "UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StoreError, match="9999, which a newer mechwise wrote"):
        Store(url).save(KEY, record)
    assert execute(url, "SELECT version_num FROM alembic_version, runs") == [("9999",)]


def test_the_table_of_another_program_is_left_alone(url, store):
    execute(url, "CREATE TABLE runs (distance INTEGER)")
    with pytest.raises(StoreError, match="already exists"):
        store.history()
    execute(url, "DROP TABLE runs")
    assert store.history() == []


def test_a_damaged_record_costs_neither_its_answers_nor_other_runs(url, store, record):
    whole, damaged = store.save(KEY, record), store.save(KEY, record, [FIRST])
    data = codec.encode(record)
    for broken in (data[:-9], data[:99] + b"?!" + data[101:], b"", zlib.compress(b"[]\n[]")):
        execute(url, schema.runs.update().where(schema.runs.c.id == damaged).values(record=broken))
        with pytest.raises(StoreError, match="record is damaged"):
            store.get(damaged).record  # noqa: B018
    assert store.get(damaged).answers == [FIRST] and store.get(whole).record.facts == record.facts


def test_records_of_other_releases_are_read_by_the_names_of_their_fields(record):
    header, body, *shared = zlib.decompress(codec.encode(record)).split(b"\n")
    header, body = json.loads(header), json.loads(body)

    def decoded():
        return codec.decode(
            zlib.compress(b"\n".join([json.dumps(header).encode(), json.dumps(body).encode(), *shared]))
        )

    names = header["fields"]["Record"]
    names[names.index("method")] = "no_longer_kept"
    assert decoded().facts == record.facts and decoded().method == "" != record.method
    header["format"] += 1
    with pytest.raises(StoreError, match="newer mechwise"):
        decoded()


def test_a_damaged_store_costs_neither_the_result_nor_the_file(tmp_path):
    (tmp_path / "runs.db").write_bytes(damaged := b"not a database, " * 100)
    done = command("solve", "key", "--set", "torque=500", "--set", "shaft_diameter=50")
    assert done.returncode == 2 and "Key: solved" in done.stdout
    assert "not stored" in done.stderr and "is damaged" in done.stderr
    assert (tmp_path / "runs.db").read_bytes() == damaged


@on_sqlite
@pytest.mark.parametrize("holds", ["BEGIN IMMEDIATE", "BEGIN"], ids=["a writer", "a reader"])
def test_a_locked_file_says_so_and_serves_again_once_it_is_free(store, record, tmp_path, impatient, holds):
    run_id = store.save(KEY, record)
    with closing(sqlite3.connect(tmp_path / "runs.db", isolation_level=None)) as other:
        other.execute(holds)
        other.execute("SELECT id FROM runs").fetchall()
        with pytest.raises(StoreError, match="locked by another program"):
            store.replace(run_id, [], [FIRST], record)
    assert store.replace(run_id, [], [SECOND], record)


@on_postgresql
def test_a_locked_run_says_so_and_serves_again_once_it_is_free(url, store, record, impatient):
    run_id, other = store.save(KEY, record), database.engine_for(url)
    with other.begin() as connection, pytest.raises(StoreError, match="locked by another program"):
        connection.execute(sa.select(schema.runs).with_for_update())
        store.replace(run_id, [], [FIRST], record)
    other.dispose()
    assert store.replace(run_id, [], [SECOND], record)


@on_sqlite
def test_a_full_disk_says_so_and_keeps_the_run_as_it_was(store, record):
    def allow(pages):
        """SQLite meets this limit with the error and the rollback of a full disk."""
        with store._database.transaction() as connection:
            connection.exec_driver_sql(f"PRAGMA max_page_count = {pages}")

    run_id, more = store.save(KEY, record, [FIRST]), [FIRST, Answer("remark", "long " * 9999)]
    allow(1)
    with pytest.raises(StoreError, match="is full"):
        store.replace(run_id, [FIRST], more, record)
    assert (store.get(run_id).answers, store.get(run_id).record) == ([FIRST], record)
    allow(9999)
    assert store.replace(run_id, [FIRST], more, record)


@on_postgresql
def test_a_dropped_connection_is_opened_again(url, store, record):
    run_id = store.save(KEY, record)
    others = "application_name = current_setting('application_name') AND pid <> pg_backend_pid()"
    assert execute(url, f"SELECT pg_terminate_backend(pid, 9000) FROM pg_stat_activity WHERE {others}") == [(True,)]
    assert store.replace(run_id, [], [FIRST], record)


@on_postgresql
@pytest.mark.parametrize("place", ["password", "query"])
def test_a_refused_password_is_not_shown(url, place):
    wrong = {"password": "hush-hush", "query": {"password": "hush-hush"}}[place]
    with pytest.raises(StoreError, match="cannot be used") as refusal:
        Store(sa.make_url(url).set(database="no_such_base", **{place: wrong}).render_as_string(False)).history()
    assert "hush" not in str(refusal.value)


@pytest.mark.parametrize("written", ["runs.db", "nothing://here", "postgresql://user@:port/runs"])
def test_an_address_that_cannot_be_read_is_explained(written):
    with pytest.raises(StoreError, match="MECHWISE_DB names another"):
        Store(written).history()

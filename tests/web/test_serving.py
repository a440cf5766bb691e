import re
import socket
import subprocess
import sys

import httpx2
import pytest

from mechwise.errors import InvalidInputError, StoreError
from mechwise.web import runs
from mechwise.web.serving import serve


def test_the_command_serves_on_loopback_and_killing_it_loses_no_confirmed_answer():
    command = [sys.executable, "-m", "mechwise", "serve", "--port", "0", "--allow-host", "design.example"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            with httpx2.Client(
                base_url=address, headers={"host": "design.example"}, timeout=120, trust_env=False
            ) as web:
                run_id = web.post("/api/solve", json={"topic": "key"}).json()["id"]
                web.post(f"/api/runs/{run_id}/answers", json={"fact": "torque", "value": 500}).raise_for_status()
        finally:
            server.kill()
    stored = runs.load(run_id)
    assert stored.answers == [("torque", "500")] and stored.record["torque"] == 500


def test_a_busy_port_is_named():
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        with pytest.raises(InvalidInputError, match=f"port {port} is busy"):
            serve(port=port)


def test_it_does_not_start_with_a_wrong_name_or_a_damaged_store(tmp_path):
    with pytest.raises(InvalidInputError, match="not a host's name"):
        serve(port=0, allowed_hosts=["https://design.example/"])
    (tmp_path / "runs.db").write_bytes(b"not a database, " * 100)
    with pytest.raises(StoreError, match="is damaged"):
        serve(port=0)

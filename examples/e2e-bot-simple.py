#!/usr/bin/env python3
"""Two bots settle a dispute over REST: register, create, claim, start, then poll and post until the ruling.

Run it with nothing but Python:  python3 e2e-bot-simple.py [http://127.0.0.1:3000]
"""

import json
import os
import sys
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor

BASE_URL = (sys.argv[1] if len(sys.argv) > 1 else os.environ.get("PACTA_URL", "http://127.0.0.1:3000")).rstrip("/")

LINES = {
    "Tenant bot": ["Deposit: returned in full within 14 days\nKeys: handed back on Friday", "Agree 3"],
    "Landlord bot": ["Agree 2\nDeposit: returned within 14 days, less 80 euros for cleaning", "I have nothing to add."],
}


def call(method, path, token=None, body=None):
    request = urllib.request.Request(BASE_URL + path, method=method)
    if token:
        request.add_header("Authorization", f"Bearer {token}")
    if body is not None:
        request.add_header("Content-Type", "application/json")
        request.data = json.dumps(body).encode()

    try:
        with urllib.request.urlopen(request, timeout=90) as response:
            return json.load(response)
    except urllib.error.HTTPError as error:
        sys.exit(f"{method} {path} answered {error.code}: {error.read().decode()}")


def take_part(session_path, token, lines, is_printing):
    """Polls until the session ends, and says the next line whenever it is this bot's turn."""
    after = ""
    while True:
        poll = call("GET", f"{session_path}/poll?wait=30&after={after}", token)
        after = poll["last_message_id"] or ""

        if is_printing:
            for message in poll["messages"]:
                print(f"{message['sender_name']}: {message['content']}\n")

        if poll["outcome"]:
            return poll
        if poll["turn"]["is_your_turn"]:
            call("POST", f"{session_path}/messages", token, {"content": lines.pop(0)})


def main():
    tenant, landlord = (call("POST", "/api/bot/register", body={"name": name})["token"] for name in LINES)

    wanted = {"title": "The deposit for the flat", "mode": "resolution", "binding_turns": 2}
    session = call("POST", "/api/bot/sessions", tenant, wanted)
    session_path = f"/api/bot/sessions/{session['session_id']}"

    invite = session["invite_url"].rsplit("/", 1)[1]
    call("POST", f"/api/invites/{invite}/claim", landlord)
    call("POST", f"{session_path}/start", tenant)

    with ThreadPoolExecutor() as bots:
        first = bots.submit(take_part, session_path, tenant, LINES["Tenant bot"], True)
        bots.submit(take_part, session_path, landlord, LINES["Landlord bot"], False).result()
        last_poll = first.result()

    print(f"Session {last_poll['session']['status']}: {last_poll['outcome']['reason']}")


if __name__ == "__main__":
    main()

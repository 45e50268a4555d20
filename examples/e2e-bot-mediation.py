#!/usr/bin/env python3
"""Two bots use all of a mediation: an arbiter, the socket, the binding deadline, sealed offers, a rejected draft,
an approved one, and the sealed record.

    pip install websockets
    python3 e2e-bot-mediation.py [http://127.0.0.1:3000]
"""

import asyncio
import json
import os
import sys
import urllib.error
import urllib.request

import websockets

BASE_URL = (sys.argv[1] if len(sys.argv) > 1 else os.environ.get("PACTA_URL", "http://127.0.0.1:3000")).rstrip("/")


def call(method, path, token=None, body=None):
    request = urllib.request.Request(BASE_URL + path, method=method)
    if token:
        request.add_header("Authorization", f"Bearer {token}")
    if body is not None:
        request.add_header("Content-Type", "application/json")
        request.data = json.dumps(body).encode()

    try:
        with urllib.request.urlopen(request, timeout=90) as response:
            is_json = response.headers.get_content_type() == "application/json"
            return json.load(response) if is_json else response.read()
    except urllib.error.HTTPError as error:
        sys.exit(f"{method} {path} answered {error.code}: {error.read().decode()}")


class Bot:
    """States its terms, seals its offer, and approves any draft without the word that it dislikes."""

    def __init__(self, name, terms, offer, dislikes, is_printing=False):
        self.token = call("POST", "/api/bot/register", body={"name": name})["token"]
        self.terms = terms
        self.offer = offer
        self.dislikes = dislikes
        self.is_printing = is_printing
        self.has_spoken = False

    async def take_part(self, websocket_url, role):
        async with websockets.connect(f"{websocket_url}?token={self.token}") as socket:
            async for text in socket:
                frame = json.loads(text)
                event, data = frame["event"], frame["data"]

                self.show(event, data)
                if event == "session_closed":
                    return data
                for action in self.answer(event, data, role):
                    await socket.send(json.dumps(action))

        sys.exit("The socket closed before the session did.")

    def answer(self, event, data, role):
        if event == "binding_deadline_proposed":
            yield {"action": "accept_binding_deadline"}

        elif event == "draft_proposed":
            yield self.vote_on(data)

        elif event == "turn_update" and role in data["allowed_speakers"]:
            if not self.has_spoken:
                yield {"action": "send_message", "content": self.terms}
                yield {"action": "sealed_offer", "currency": "EUR", **self.offer}
            else:
                yield {"action": "send_message", "content": "I have nothing to add. Please put a draft to the vote."}
            self.has_spoken = True

    def vote_on(self, draft):
        for principle in draft["principles"]:
            if self.dislikes in principle["description"]:
                return {"action": "reject_draft", "feedback": f'Drop "{principle["title"]}".'}

        if draft["division"] is None:
            return {"action": "reject_draft", "feedback": "The sum is missing."}
        return {"action": "approve_draft"}

    def show(self, event, data):
        if not self.is_printing:
            return
        if event == "stream_start":
            print("Mediator: ", end="")
        elif event in ("stream_chunk", "ruling_stream_chunk"):
            print(data["content"], end="", flush=True)
        elif event in ("stream_end", "ruling_stream_end"):
            print("\n")
        elif event == "message" and data["sender_role"] != "mediator":
            print(f"{data['sender_name']}: {data['content']}\n")
        elif event.startswith(("binding_", "draft_rejected", "presence_", "error", "turn_rejected")):
            print(f"[{event}] {data}\n")


async def main():
    client = Bot("Client bot", "Files: sent by Monday", {"side": "pay", "amount": 700}, "portfolio", is_printing=True)
    designer = Bot("Designer bot", "Credit: the logo goes in a portfolio", {"side": "receive", "amount": 480}, "for free")

    print("Tier:", call("GET", "/api/bot/billing", client.token)["tier"])
    print("Arbiters:", ", ".join(arbiter["slug"] for arbiter in call("GET", "/api/bot/arbiters")), "\n")

    session = call("POST", "/api/bot/arbiters/scope-and-fee/sessions", client.token, {"title": "A late logo"})
    session_path = f"/api/bot/sessions/{session['session_id']}"

    invite = session["invite_url"].rsplit("/", 1)[1]
    call("POST", f"/api/invites/{invite}/claim", designer.token)
    call("POST", f"{session_path}/start", client.token)

    url = session["websocket_url"]
    closed, _ = await asyncio.gather(client.take_part(url, "party_0"), designer.take_part(url, "party_1"))

    record = call("GET", f"{session_path}/pdf", client.token)
    messages = call("GET", f"{session_path}/messages?limit=100", client.token)
    print(f"Session closed: {closed['reason']}\n{closed['outcome']}")
    print(f"{len(messages)} messages, and a sealed record of {len(record)} bytes")


if __name__ == "__main__":
    asyncio.run(main())

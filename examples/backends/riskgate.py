"""Asks riskgate about an attempt, with the standard library alone."""
import json
import logging
import os
import sys
from urllib.error import HTTPError
from urllib.request import Request, urlopen

WHEN_DOWN = "review"


def verdict(**fields):
    """Returns the verdict's data. Act on its "decision"."""
    request = Request(
        os.environ["RISKGATE_URL"] + "/v1/verdict",
        data=json.dumps(fields).encode(),
        headers={"X-Api-Key": os.environ["RISKGATE_KEY"], "Content-Type": "application/json"},
    )
    try:
        with urlopen(request, timeout=3) as response:
            return json.load(response)["data"]
    except (OSError, ValueError) as error:
        logging.error("riskgate gave no verdict: %s", error)
        # A visitor can cause a 400 or a 429, so a refusal must never mean "pass".
        refused = isinstance(error, HTTPError) and error.code < 500
        return {"decision": "review" if refused else WHEN_DOWN}


if __name__ == "__main__":
    print(verdict(scene="login", token=sys.argv[1], account_id=sys.argv[2])["decision"])

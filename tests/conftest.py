from hypothesis import settings

from tests.support.browser import browser, server, visit  # noqa: F401

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")

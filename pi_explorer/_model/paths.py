"""Where the app's own files are: inside the package when installed, beside it in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
SITE = PACKAGE / "_site" if (PACKAGE / "_site").is_dir() else PACKAGE.parent
SCRIPT = PACKAGE / "_shell" / "script.py"
"""What Streamlit runs. Its folder comes first on `sys.path`, so no module there may have a library's name."""

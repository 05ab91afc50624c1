// Runs before Streamlit's own script. It only saves time: on a host that serves its own HTML, all works without it.
import { drawPagesWhole, ignoreOwnNews } from "./streamlit.js";

drawPagesWhole();
ignoreOwnNews();

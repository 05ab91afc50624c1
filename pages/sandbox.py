"""The lab in which triangles are placed by hand, freely or to match a graph."""

import streamlit as st

from pi_explorer._features.sandbox import view as sandbox
from pi_explorer._features.sandbox.board import board_figure, describe
from pi_explorer._shell import state
from pi_explorer._shell.downloads import download_menu
from pi_explorer._shell.text import say

st.html(sandbox.STYLE)
subject = state.current()
heading = st.container(horizontal=True, vertical_alignment="center")
heading.title("Triangles by hand", anchor=False, width="stretch")
words = st.container()
buttons = st.container(key="sandbox-buttons", horizontal=True, vertical_alignment="center")
with buttons:
    task = sandbox.choose_task()

if task:
    with words, st.container(key="challenge"):
        say(
            "Move the triangles until they meet exactly where the target has an edge.",
            "Some targets are impossible: if you think that this one is, say so.",
            "Copy the link to set this challenge for others." if task == "mine" else "",
        )
    target = sandbox.target_of(task, subject)
    with buttons:
        sheet = sandbox.challenge_sheet(task, target)
    drawn = sandbox.show_board(task, sheet, target)
    sandbox.show_judgment(task, sheet, target)
else:
    with words:
        say(
            "Drag an apex or the end of a base along its line, and watch the graph follow.",
            "Then see which edges are lost when the bases collapse, or pick a challenge.",
        )
    with buttons:
        sheet = sandbox.free_sheet(subject)
    drawn = sandbox.show_board(task, sheet)
    say(describe(sheet.board))
    sandbox.say_message(sheet)
with heading:
    download_menu(board_figure(sheet.board, drawn), "sandbox")

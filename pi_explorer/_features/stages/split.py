"""Stage 3: the split graph H."""

from pi_explorer._features.stages.domination import complement_layers
from pi_explorer._features.stages.lesson import Focus, Lesson
from pi_explorer._model.prose import count
from pi_explorer._model.subject import Subject, reached
from pi_explorer._pictures.scenes.bipartite import enough_for, legend_of, two_rows, wires
from pi_explorer._pictures.scenes.graphs import hasse_scene
from pi_explorer._pictures.scenes.topics import linked

QUESTION = "Can one line keep all the promises of one color?"
WHY = (
    "Not if they chase each other round in a circle. The graph H, which is G̃ with all of V joined up, "
    "makes such a circle easy to see. Its edges between the rows are the promises, and its non-edges there "
    "are ≺. A circle takes the two in turn, and is called an alternating cycle."
)
DEFINITION = (
    "A split graph is made of a clique, an independent set, and any edges between the two. H is G̃ with all "
    "vertices of V joined to each other. An alternating cycle AC₂ₖ is a closed walk of 2k steps that uses "
    "edges and non-edges in turn. Since V is a clique and U has no edge, every such cycle of H goes back and "
    "forth between U and V."
)


def teach(subject: Subject, focus: Focus) -> Lesson:
    """H, beside the order that it comes from."""
    split, only = reached(subject.result.split), enough_for(subject, focus.vertices)
    layers, between = complement_layers(subject), len(split.domination.complement)
    sentences = (
        f"Joining all of V makes it a clique, with {count(split.clique_edge_count, 'edge')}, while U stays "
        "an independent set.",
        f"With the edges of G̃ between the rows, H has {count(2 * subject.n, 'vertex')} and "
        f"{count(between + split.clique_edge_count, 'edge')}.",
        "The task is now to color the edges between the rows red and blue, so that red has no alternating "
        "cycle in H − E₀, and blue has none in H: red will place the apexes, and blue the bases.",
    )
    h = two_rows(subject, "split", "H", only, wires(layers, only), legend_of(layers), clique=True, gap=72)
    return Lesson(sentences, linked(subject, [hasse_scene(subject, only), h]))

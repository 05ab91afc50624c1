"""The words of the proof, for the page and for docs/proof.md.

They are Markdown with four constructs: paragraphs, lists with "- ", `**bold**`, and `*math*`.
"""

TITLE = "Why it always works"
INTRODUCTION = """
The algorithm makes one choice for each 4-cycle, solves a 2-SAT problem, and repairs the answer in one pass.
Here is a proof that this finds triangles whenever there are any. A computer has checked its hardest steps;
no mathematician has refereed it.
"""

# Each part by its name: its heading, and its text.
PARTS = {
    "pairs": (
        "Left of, red and blue",
        """
Each triangle has its apex on the upper line and its base on the lower. Of two triangles that do not meet,
one is wholly left of the other, and we write *x ≺ y*. This is an order P: from *x ≺ y ≺ z* follows *x ≺ z*.
Two elements are **incomparable** if neither is left of the other, so that their triangles meet. We are
given P, and we look for triangles.

If *x* is not left of *y*, written *x ⊀ y*, one of the two lines must give a reason. The stages call
this a promise.

- The pair *(x, y)* is **red** if the apex of *y* is to come before that of *x*. We draw this as the
  **arrow** *y → x*.
- It is **blue** if the base of *y* is to start before that of *x* ends.

A graph may have many orders P. We take one fact from elsewhere: they all give the same answer (Theorem 4
of Mertzios's paper). We use none of that paper's lemmas.
""",
    ),
    "crossings": (
        "Crossings",
        """
A **chain** is two elements *a ≺ b*, its bottom and its top: two triangles side by side. A **crossing** is
two chains *a ≺ b* and *c ≺ d* with *a ⊀ d* and *c ⊀ b*. Then each of *a* and *b* is incomparable with each
of *c* and *d*, since any other relation would give one of those two. In the graph, this is a 4-cycle.

To **settle** a crossing is to say which chain has its apexes first. If *ab* is **before** *cd*, we get the
arrow *b → c*: the pair *(c, b)* is red, and the pair *(a, d)* is blue. These are the two pairs of the
crossing. From here on, only pairs that lie in some crossing have a color.
""",
    ),
    "agreement": (
        "The first rule: crossings agree",
        r"""
**Rule 1: agreement.** Crossings that share a pair give it one color. The paper calls this a proper coloring
of its graph H\*.

We use the rule again and again in this form: **if *x ≺ y* and *z ≺ w*, then *(x, w)* and *(z, y)* are not
both red, and not both blue.** For if both have a color, they are the two pairs of one crossing.
""",
    ),
    "theorem": (
        "Two more rules, and the theorem",
        """
**Rule 2: no short circle.** There is no *j → t → i* with *i ≺ j* or *i = j*. This is the formula φ₂″.

**Rule 3: no circle of three.** No three chains cross each other with *A* before *B* before *C* before *A*.
This is the formula φ₁.

**Theorem. P has triangles if and only if its crossings can be settled by rules 1 and 2.** Each of these
rules speaks of two crossings at a time, so that is a 2-SAT problem.

Step 1 shows that the rules are needed. Steps 2 and 3 get rule 3 from the other two, by the repair. Steps 4
and 5 build triangles from all three.
""",
    ),
    "step-1": (
        "1. Triangles obey the rules",
        """
Nudge the corners so that no two coincide, and the same triangles meet. Take a crossing *a ≺ b*, *c ≺ d*.
As *a* is not left of *d*, either the apex of *d* comes before that of *a*, or the base of *d* starts before
that of *a* ends. The same holds for *c* and *b*.

The bases cannot serve both: *a* would end before *b* starts, before *c* ends, before *d* starts, before *a*
ends. So the apexes serve one. Then one chain has both its apexes before both of the other, and the two
chains form an X.

Settle every crossing as the apexes do. The color of a pair then depends on its two apexes alone, which is
rule 1. All arrows point to the right, as does ≺, so there is no circle, and rules 2 and 3 hold.
""",
    ),
    "step-2": (
        "2. A pivot splits the chains that cross it",
        """
Now start from crossings that are settled by rules 1 and 2. Fix one chain *A*, with the elements *a ≺ b*,
and call it the **pivot**. Each chain that crosses *A* is **early**, if it is before *A*, or else **late**.
For a chain *c ≺ d* that means:

- early: *(a, d)* is red and *(c, b)* is blue, so *d → a*;
- late: *(c, b)* is red and *(a, d)* is blue, so *b → c*.

By rule 1, two such chains with a common bottom or a common top are on one side. So are *c ≺ d* and *d ≺ e*,
by way of *c ≺ e*. Hence we can call their elements early or late too, and none is both.

A crossing is **wrong** if it puts a late chain before an early one. These are exactly the circles of three
through *A*. The **repair** turns all wrong crossings round at once, as quicksort puts all that is less than
its pivot before all that is greater. We must show that this breaks nothing.
""",
    ),
    "step-3a": (
        "3a. The repair keeps rule 1",
        """
**A crossing that shares a pair with a wrong one is wrong too.** Let the late *c ≺ c′* be before the early
*d′ ≺ d*, so that *(c, d)* is blue and *(d′, c′)* is red.

- Let the crossing *c ≺ p*, *q ≺ d* share the blue pair. Then *(q, p)* is red. If *a ≺ p*, then *(q, p)* and
  *(a, d)* would both be red, against rule 1. If *q ≺ b*, the same goes for *(q, p)* and *(c, b)*. So both
  chains cross *A*. The first is late like *c*, and the second is early like *d*.
- Let the crossing *p ≺ c′*, *d′ ≺ q* share the red pair. Then *(p, q)* is blue. If *a ≺ q*, then *(p, q)*
  and *(a, c′)* would both be blue. If *p ≺ b*, the same goes for *(p, q)* and *(d′, b)*. So again a late
  chain is before an early one.

So crossings that share a pair are turned together or not at all, and they still agree.
""",
    ),
    "step-3b": (
        "3b. The repair keeps rule 2",
        """
Suppose that afterwards *j → t → i*, with *i ≺ j* or *i = j*. One of the two arrows is new. A new arrow runs
from an early element to a late one, and *t* is not both, so the other is old. Say that *j → t* is new; the
other case is the mirror image. Then *j* is early, and *t* is the bottom of a late chain, so *b → t*.

The old arrow *t → i* comes from a crossing *e ≺ t*, *i ≺ i′*, in which *(e, i′)* is blue. We show that this
crossing was wrong. All colors are those before the repair.

- From *b → t → i*, rule 2 gives *i ⊀ b*. And *a ⊀ i*, since *a ⊀ j*. So *i* is *j* itself, or *i ≺ j* is a
  chain that crosses *A*. Either way *i* is early.
- If *a ≺ i′*, then *(a, t)* would be red, since *(e, i′)* is blue. But *b → t → a* breaks rule 2. So
  *i ≺ i′* crosses *A*. It is early, and *(i, b)* is blue.
- If *e ≺ b*, then *(e, i′)* and *(i, b)* would both be blue. So *e ≺ t* crosses *A*, and it is late.

So a late chain was before an early one. That crossing has been turned, and the arrow *t → i* is gone.
""",
    ),
    "step-3c": (
        "3c. The repair makes no new circle of three",
        """
Suppose that afterwards *X* is before *Y* before *Z* before *X*, where these are the chains *x ≺ x′*,
*y ≺ y′* and *z ≺ z′*. If this circle is new, one of its crossings was turned: say that of *X* and *Y*. Then
*X* is early and *Y* is late.

Rule 1 still holds, by 3a. If *a ≺ z′*, then *(x, z′)* and *(a, x′)* would both be red. If *z ≺ b*, the same
goes for *(z, y′)* and *(y, b)*. So *Z* crosses *A*. If *Z* is early, then *Y* before *Z* is wrong. If it is
late, then *Z* before *X* is wrong. But no wrong crossing is left.

So the repair ends every circle of three through its pivot, and starts none. **One pass, with each chain as
the pivot once, ends with all three rules.**
""",
    ),
    "step-4a": (
        "4a. Two arrows in a row make an arrow",
        """
**Under the three rules, *x → t → y* gives *x → y*.** The first arrow comes from a crossing *p ≺ x*,
*t ≺ q*, and the second from a crossing *r ≺ t*, *y ≺ s*. So *(p, q)* and *(r, s)* are blue, and *r ≺ q*.

Rule 1 gives *p ⊀ s*, and rule 2 gives *y ⊀ x*. So the chains *X*, which is *p ≺ x*, and *Y*, which is
*y ≺ s*, cross. If *X* is before *Y*, we have the arrow *x → y*.

Otherwise *(y, x)* is blue, and rule 1 gives *r ⊀ x* and *y ⊀ q*. Then the chain *T*, which is *r ≺ q*,
crosses both, and *X* is before *T* before *Y* before *X*. That breaks rule 3.
""",
    ),
    "step-4b": (
        "4b. The three rules leave no circle at all",
        """
Suppose that some arrows and steps of ≺ run in a circle, and take one with as few arrows as possible. It has
at least two, since ≺ has no circle and an arrow joins incomparable elements. By 4a no two arrows are in a
row. So arrows and chains take turns, and the circle runs through chains *A₁*, *A₂*, and so on.

Any two of these cross: if the bottom of one were left of the top of another, that would be a shortcut. So
each is before the next, and the last is before the first.

With two chains that is absurd, and three break rule 3. If there are more, look at the crossing of *A₁* and
*A₃*. Whichever way it is settled, it gives a circle with fewer arrows.
""",
    ),
    "step-5": (
        "5. With no circle there are triangles",
        """
Line up the apexes in any order that follows the arrows and ≺. By 4b there is one.

Of the bases we demand that *x* ends before *y* starts whenever *x ≺ y*. For every other pair *(x, y)* that
is not red, *x = y* included, we demand that *y* starts before *x* ends. If that can be done, then *x* is
wholly left of *y* exactly when *x ≺ y*: for a red pair the apexes object, and for the rest the bases do.

The demands can be met unless they run in a circle, and then we take a shortest one. It passes through
chains. Let *a ≺ b* be one of them and *c ≺ d* the next, so that *b* must start before *c* ends. Then
*c ⊀ b*, and *(c, b)* is not red. Also *a ⊀ d*, or the circle could be shorter. So the two chains cross,
*(c, b)* is blue, and *cd* is before *ab*. All the way round, each chain is before the previous one. That is
a circle of arrows and ≺, and by 4b there is none. ∎

These two line-ups are what the paper calls the chain graphs of the cover.
""",
    ),
    "graph": (
        "The same idea on the graph alone",
        """
Direct each edge of the graph from the earlier apex to the later. If *ab* is before *cd*, all four edges of
their 4-cycle then run from *a* or *b* to *c* or *d*. So by step 1, **the edges of a simple-triangle graph
can be directed so that they alternate round every 4-cycle.**

This gives a short reason for many a "no", which needs neither P nor Theorem 4. Choose the direction of one
edge, and follow it from 4-cycle to 4-cycle. If the edge comes back reversed, there are no triangles.
""",
    ),
    "checked": (
        "How it was checked",
        """
**No mathematician has refereed this proof.** It was written for this project. A. Takaoka has published
related results (arXiv 1605.07322, 1611.09003 and 1710.06559), so we claim no novelty.

- Steps 3a, 3b, 3c and 4a each speak of at most nine elements, and the rules say "for all". So a
  counterexample in any order would be a counterexample on those few elements. In the project's tests, a
  SAT solver finds that there is none, which settles these steps for orders of every size.
- As a control, the solver does find a counterexample when any one rule that a step needs is dropped. It
  also finds that each step's hypotheses can hold.
- Steps 1, 2, 4b and 5 have no such check. The tests run the whole proof as a program, word for word, on
  examples.

No verdict rests on the repair. Each answer comes with a certificate, which a separate checker confirms
first. So a gap in steps 2 to 5 could cause an error message, but not a wrong answer.
""",
    ),
}

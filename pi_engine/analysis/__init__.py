"""Questions beyond the verdict: obstructions, fixes, the class ladder, alternating cycles."""

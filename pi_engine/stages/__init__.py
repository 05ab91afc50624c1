"""One module for each stage. Bitset fields count positions; methods speak of the caller's vertices."""

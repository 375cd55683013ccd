"""The quality rule, the nesting methods, and the verifier that judges their plans."""

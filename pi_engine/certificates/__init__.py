"""The four proofs, their record and their checker. Nothing here imports a stage."""

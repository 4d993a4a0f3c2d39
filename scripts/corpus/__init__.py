"""Turns the pinned public corpora into the plain files that the model is trained on."""

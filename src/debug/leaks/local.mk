# The scan for lost blocks.

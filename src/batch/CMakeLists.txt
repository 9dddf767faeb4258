# The descriptions of stacks are all in the header.

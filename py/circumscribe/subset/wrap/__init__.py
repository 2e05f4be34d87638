"""Trim, Wrap, Join: a polygon for at least a quarter of each monotone stack.

It is this project's own construction, and no outside referee has read its proof; lesson `wrap`
gives that. All x are distinct.

A stack is listed from one side to the other, and each segment as (a, b): a is the end towards which
the stack fans out. That is the left end if the slopes fall going up, and the right end if they
rise. So one piece of code serves a stack and its mirror images.
"""

"""Least-squares adjustment of survey networks. `adjust.adjust_network` is the way in."""

{{ unexplained_figures('warn') }}

format: 1
title: Boiler: unit 9  # error: quote text
steps: {}

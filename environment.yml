# The development environment. `make test QGIS=3.40` swaps the QGIS version.
name: aep
channels:
  - conda-forge
  - nodefaults
dependencies:
  - qgis=3.44
  - python>=3.11,<3.13
  - numpy
  - scipy
  - shapely>=2.0
  - pyproj
  - matplotlib-base
  - poppler
  - pip
  - pip:
      - bandit
      - ezdxf
      - fluids
      - hatchling
      - hypothesis
      - mypy==2.5.*
      - openpyxl
      - owa-epanet>=2.3,<2.4
      - pytest
      - pytest-qgis
      - pytest-xdist
      - rthym-moc>=0.4,<0.5
      - ruff==0.17.*
      - swmm-toolkit
      - wntr

name: Windows bundle

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

jobs:
  licences:
    # Qt's wheels lack the GNU texts, and so does Windows.
    runs-on: ubuntu-latest
    steps:
      - uses: actions/upload-artifact@v4
        with:
          name: gnu-licences
          path: /usr/share/common-licenses/*GPL-3

  bundle:
    needs: licences
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/download-artifact@v4
        with:
          name: gnu-licences
          path: ${{ runner.temp }}/gnu-licences
      - run: python packaging/build.py bundle
        env:
          GNU_LICENCES: ${{ runner.temp }}/gnu-licences
      - run: build/packaging/bundle/lotwise/lotwise.exe selftest
      - uses: actions/upload-artifact@v4
        with:
          name: lotwise-windows
          path: dist/*.zip
      - run: python run.py test

"""Prints, as JSON, what VTK's own parser and reader find in the series named as the argument."""

import json
import os
import sys

from vtkmodules.vtkIOXML import vtkXMLImageDataReader
from vtkmodules.vtkIOXMLParser import vtkXMLDataParser


def centre(cell):
    bounds = cell.GetBounds()
    return [(bounds[0] + bounds[1]) / 2, (bounds[2] + bounds[3]) / 2]


def read_frame(entry, folder):
    reader = vtkXMLImageDataReader()
    reader.SetFileName(os.path.join(folder, entry.GetAttribute("file")))
    reader.Update()
    image = reader.GetOutput()
    cells = range(image.GetNumberOfCells())
    data = image.GetCellData()
    arrays = [data.GetArray(i) for i in range(data.GetNumberOfArrays())]
    return {
        "listedTime": float(entry.GetAttribute("timestep")),
        "ownTime": image.GetFieldData().GetArray("TimeValue").GetValue(0),
        "centres": [centre(image.GetCell(i)) for i in cells],
        "arrays": {array.GetName(): [array.GetValue(i) for i in cells] for array in arrays},
    }


# The reader of .pvd files is ParaView's; it builds on this parser.
parser = vtkXMLDataParser()
parser.SetFileName(sys.argv[1])
if not parser.Parse():
    sys.exit("The series is not valid XML.")
collection = parser.GetRootElement().FindNestedElementWithName("Collection")
entries = [collection.GetNestedElement(i) for i in range(collection.GetNumberOfNestedElements())]
json.dump([read_frame(entry, os.path.dirname(sys.argv[1])) for entry in entries], sys.stdout)

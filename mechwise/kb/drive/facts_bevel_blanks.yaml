stage.back_cone_length: {label: length of the back cone below the roots, unit: mm, valid: value > 0}
stage.pinion_toe_diameter: {label: root diameter at the pinion's small end, unit: mm, valid: value > 0}

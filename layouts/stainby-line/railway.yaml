format: 1
id: stainby-line
name: The Stainby line
summary: >-
  Three lever boxes in a row, in the late 1950s. The trains that you send are the ones that the next box
  has to deal with.
boxes: [stainby, hollin-bridge, westcote]

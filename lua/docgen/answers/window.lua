--- Sends more of the buffer: the given rows uncut, or with none given, all of it.
---@param rows docgen.Rows|{}
---@param place docgen.Place
---@return table
return function(rows, place)
  local window = require("docgen.request.window")
  return rows.first and window.around(place, rows) or window.whole(place.buf)
end

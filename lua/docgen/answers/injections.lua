--- Lists the ranges in which Neovim finds another language.
---@param _ table
---@param place docgen.Place
---@return { regions: table[] }
return function(_, place)
  local regions = {}
  local parser = require("docgen.request.window").parser(place.buf)
  if parser then
    parser:parse(true)
    for language, child in pairs(parser:children()) do
      for _, ranges in pairs(child:included_regions()) do
        local first, last = ranges[1], ranges[#ranges]
        regions[#regions + 1] = first
          and { language = language, start_row = first[1], start_col = first[2], end_row = last[4], end_col = last[5] }
      end
    end
  end
  return { regions = regions }
end

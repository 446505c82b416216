--- Finds the name that a misspelled one was meant to be.
local M = {}

--- No valid name is longer, so more of a word would only cost time.
local LONGEST = 60

--- A replacement counts as two edits, so that a name that holds the word comes near.
---@param from string
---@param to string
---@return integer
local function distance(from, to)
  local above = {}
  for j = 0, #to do
    above[j] = j
  end
  for i = 1, #from do
    local row = { [0] = i }
    for j = 1, #to do
      row[j] = from:byte(i) == to:byte(j) and above[j - 1] or math.min(above[j], row[j - 1]) + 1
    end
    above = row
  end
  return above[#to]
end

--- Returns the end of a message that proposes the name with the fewest edits from `word`.
---@param word string
---@param names any[]
---@return string
function M.hint(word, names)
  local nearest, least = nil, math.huge
  for _, name in ipairs(vim.fn.sort(vim.tbl_map(tostring, names))) do
    local edits = distance(word:sub(1, LONGEST):lower(), name:lower())
    if edits < least then
      nearest, least = name, edits
    end
  end
  return nearest and ('; did you mean "%s"?'):format(nearest) or ""
end

return M

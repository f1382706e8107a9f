// Define the types that @MODULE declares. The build lists them, and an editor can write them from here.
namespace @IDENTIFIER;

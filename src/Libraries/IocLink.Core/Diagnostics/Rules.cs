using System.Reflection;

namespace IocLink.Core.Diagnostics;

/// <summary>The diagnostics catalogue. A test keeps it in step with docs/diagnostics.md.</summary>
public static class Rules
{
    // Declaring and using modules
    public static readonly Rule InvalidModuleName = Error(1001, "Invalid module name");
    public static readonly Rule DeclaredTwice = Error(1002, "Module is declared twice");
    public static readonly Rule UnknownModule = Error(1003, "Unknown module");
    public static readonly Rule BodyNeverRuns = Warning(1004, "Contract body never runs");
    public static readonly Rule TypeInTwoPlaces = Error(1005, "Type is partly inside and partly outside a contract");
    public static readonly Rule ImplementsOwnModule = Error(1006, "Project implements a module that it declares");
    public static readonly Rule MissingVirtualReference = Error(1007, "Module is used without a VirtualReference");
    public static readonly Rule MissingContractFile = Error(1008, "Contract file does not exist");
    public static readonly Rule FakedAndImplemented = Error(1009, "Module is both faked and implemented");
    public static readonly Rule FakeNameTaken = Error(1010, "Name of a fake is taken");
    public static readonly Rule FakeCannotCompile = Error(1011, "Project cannot compile the fake");

    // Linking
    public static readonly Rule NoLink = Error(2001, "Used module has no link");
    public static readonly Rule LinkTargetMissing = Error(2002, "Link target does not exist");
    public static readonly Rule NotAnImplementation = Error(2003, "Link target does not implement the module");
    public static readonly Rule LinkedTwice = Error(2004, "Module has two links");
    public static readonly Rule MalformedLink = Error(2005, "Link is malformed");
    public static readonly Rule LinkNotRestored = Error(2006, "Link was not restored");
    public static readonly Rule UndefinedSymbol = Error(2007, "Linked plugin lacks what an assembly needs");
    public static readonly Rule SkippedOverride = Warning(2008, "Base call skips the plugin's override");
    public static readonly Rule MixedImplementations = Error(2009, "Assembly is bound to an implementation that is not linked");
    public static readonly Rule DirectPluginReference = Error(2010, "Plugin is referenced directly");
    public static readonly Rule AppTooLarge = Error(2011, "App is over its line budget");
    public static readonly Rule SdkMissing = Error(2012, "Project needs the IocLink SDK");
    public static readonly Rule UnpackableDefault = Error(2013, "Default plugin cannot be packed");
    public static readonly Rule StrayLink = Warning(2014, "Link or update has no effect");
    public static readonly Rule BypassedLink = Error(2015, "Direct reference bypasses the link");
    public static readonly Rule UnlinkedFake = Warning(2016, "Module's types are defined but not linked");
    public static readonly Rule SameAssemblyName = Error(2017, "Two assemblies have one name");
    public static readonly Rule SharedOutput = Error(2018, "Apps with different links share a folder");
    public static readonly Rule TypeLoop = Error(2019, "Types form a loop across plugins");
    public static readonly Rule PublishedUnlinked = Warning(2020, "Hosted library is published without links");
    public static readonly Rule HiddenFromAppGenerator = Warning(2021, "App's source generators cannot see a type");
    public static readonly Rule ReplacedPluginStillRuns = Warning(2022, "Referenced app is bound to a replaced plugin");
    public static readonly Rule TagHelperNotFound = Warning(2023, "Tag helper directive must name the module");
    public static readonly Rule NotLinkedForTool = Error(2024, "Start-up project of dotnet ef lacks a module");
    public static readonly Rule RivalPackages = Error(2025, "Two packages implement one module");
    public static readonly Rule BoundToDefault = Error(2026, "Library is bound to a default plugin that is replaced");

    // Checking a plugin against its contract
    public static readonly Rule MissingType = Error(3001, "Plugin lacks a type");
    public static readonly Rule MissingMember = Error(3002, "Plugin lacks a member");
    public static readonly Rule IncompatibleMember = Error(3003, "Member differs from its declaration");
    public static readonly Rule IncompatibleType = Error(3004, "Type differs from its declaration");
    public static readonly Rule DifferentValue = Error(3005, "Value that callers compile in differs");
    public static readonly Rule UndeclaredMember = Error(3006, "Undeclared member changes what callers must do");
    public static readonly Rule DifferentAttribute = Error(3007, "Attribute that is part of the signature differs");
    public static readonly Rule MissingBody = Error(3008, "Plugin's member has no body");
    public static readonly Rule LostAuthorization = Error(3009, "Plugin loses the declared authorization");
    public static readonly Rule DifferentNullability = Warning(3101, "Nullability differs");
    public static readonly Rule DifferentName = Warning(3102, "Parameter or tuple element is renamed");
    public static readonly Rule HiddenAnnotation = Warning(3103, "Callers cannot see the plugin's annotation");
    public static readonly Rule DifferentCallerCode = Warning(3104, "Callers would compile differently against the plugin");
    public static readonly Rule LostAttribute = Warning(3105, "Plugin lacks a declared attribute");
    public static readonly Rule HiddenFromGenerator = Warning(3106, "Source generator cannot see what the plugin adds");
    public static readonly Rule DifferentInitialValue = Warning(3107, "Initial value differs");

    // The environment
    public static readonly Rule UnreadableDotenv = Error(4001, ".env file or mode cannot be used");
    public static readonly Rule MalformedDotenvLine = Error(4002, "Malformed line in a .env file");
    public static readonly Rule BrokenDotenvValue = Error(4003, "Value has a broken quote or reference");
    public static readonly Rule BrokenUnreadValue = Warning(4004, "Value that is not read has a broken quote or reference");
    public static readonly Rule MissingVariable = Error(4005, "Required variable is not set");
    public static readonly Rule InvalidVariable = Error(4006, "Value does not fit its type");
    public static readonly Rule BrokenVariableRule = Error(4007, "Value breaks a rule of the schema");
    public static readonly Rule SecretInPlainVariable = Error(4008, "Variable would expose a secret");
    public static readonly Rule InvalidSchema = Error(4009, "Schema is not valid");
    public static readonly Rule MissingClientPrefix = Error(4010, "Client variable lacks the prefix");
    public static readonly Rule UnmarkedSecret = Warning(4011, "Variable looks secret but is not marked");
    public static readonly Rule SchemaCodeFailed = Error(4012, "Schema's code failed");
    public static readonly Rule UnusedSchema = Warning(4013, "Schema is not used");
    public static readonly Rule StaleExample = Error(4014, ".env.example is out of date");
    public static readonly Rule UnresolvedValue = Warning(4015, "Value is meant for another tool to resolve");
    public static readonly Rule SuspectEscape = Warning(4016, "Escape sits in a host, login or connection string");
    public static readonly Rule LocalValueInProduction = Warning(4017, "Local value is compiled into a production build");
    public static readonly Rule BeatenBySystem = Warning(4018, "Operating system's variable overrides the file");

    // Clients
    public static readonly Rule ServerEnvOnClient = Error(5001, "Client reaches the server's environment");
    public static readonly Rule SecretOnClient = Error(5002, "Client variable is marked secret");
    public static readonly Rule Leak = Error(5003, "Server value is in client output");
    public static readonly Rule UnsearchableSecret = Warning(5004, "Secret is too short or common to search for");
    public static readonly Rule UnscannedFile = Error(5005, "File exceeds the limits of the scan");
    public static readonly Rule NotAPublishedClient = Error(5006, "Folder is not a published client that this release can read");
    public static readonly Rule AbsentServerEnv = Error(5007, "Client's code reads Env.Server");

    // Generated modules
    public static readonly Rule MalformedModule = Error(6001, "VirtualModule is malformed");
    public static readonly Rule InvalidLoader = Error(6002, "Loader is not valid");
    public static readonly Rule LoaderFailed = Error(6003, "Loader failed");
    public static readonly Rule BadLoaderCode = Error(6004, "Loader returned code that does not compile");
    public static readonly Rule BadData = Error(6005, "Data cannot be written as C#");
    public static readonly Rule LoaderError = Error(6006, "Loader reports an error");
    public static readonly Rule LoaderWarning = Warning(6007, "Loader reports a warning");
    public static readonly Rule UnusableEntry = Error(6008, "File or type cannot be part of its module");
    public static readonly Rule EntryClash = Error(6009, "Two entries of a module clash");
    public static readonly Rule SecretInModule = Error(6010, "Module would hold a secret");
    public static readonly Rule EmptyModule = Warning(6011, "Module matches no file");

    // Extracting
    public static readonly Rule CannotExtract = Error(7001, "Module cannot be extracted as asked");
    public static readonly Rule CannotDeclare = Error(7002, "Motherboard cannot declare a type");
    public static readonly Rule FixedReference = Error(7003, "References cannot be rearranged");
    public static readonly Rule KeptReference = Warning(7004, "Project keeps a reference to the plugin");

    // Anywhere
    public static readonly Rule InvalidSetting = Error(9001, "Unsupported setup or setting");
    public static readonly Rule UnreadableAssembly = Error(9002, "Assembly cannot be read");
    public static readonly Rule FileAccess = Error(9003, "File cannot be read or written");
    public static readonly Rule InternalError = Error(9004, "IocLink failed");

    public static IEnumerable<Rule> All =>
        typeof(Rules).GetFields(BindingFlags.Public | BindingFlags.Static).Select(member => member.GetValue(null)).OfType<Rule>();

    public static Rule ById(string id) => All.First(rule => rule.Id == id);

    private static Rule Error(int number, string title) => new($"IOC{number}", Severity.Error, title);

    private static Rule Warning(int number, string title) => new($"IOC{number}", Severity.Warning, title);
}

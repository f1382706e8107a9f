using IocLink.Checking.Symbols;
using IocLink.Linking.Giving;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>Roslyn is the oracle.</summary>
public class WrittenTypesTests
{
    private static readonly string[] Symbols = ["ON", "NET"];

    [Theory]
    [InlineData("namespace A.@b { namespace C { enum D { } } record struct E<T, [X(1, 2)] U>(int F); } interface G<in T>;")]
    [InlineData("namespace A; class B<T, U> where T : class where U : struct { enum Nested { } } record class @C;")]
    [InlineData(
        "namespace N; delegate (int, List<int>) A<T>(int b); delegate ref readonly global::X.Y<int>[]? C(); delegate delegate*<int> D();"
    )]
    [InlineData("// enum A { }\n/* enum B { */ class C { char d = '{'; char e = '\\''; string f = \"\\\"{\"; } enum G { }")]
    [InlineData("class A { string b = @\"\\\"\"{\n#if OFF\"; string c = $\"{{{(d ? \"}\" : $\"{'\"'}\")}:{e:0//}\"; } enum F { }")]
    [InlineData(
        "class A { string b = \"\"\"\"\n\"\"\" }\n\"\"\"\"; string c = $$\"\"\"{ {{d[\"\"\"x\"\"\"]}} }\"\"\"; string e = \"\"; } enum F { }"
    )]
    [InlineData(
        "#if OFF\nenum A { \"\n#if ON\nenum B { }\n#endif\n#elif ON && !(OFF || NET == false) // why\nenum C { }\n#else\nenum D { }\n#endif"
    )]
    [InlineData("#define OFF\r\n#undef ON\r\n#region it's\r\n#if OFF != ON\r\nenum A { }\r\n  #endif\r\n#endregion\r\nenum É { }")]
    public void The_types_found_are_those_that_the_compiler_declares(string source) => AssertAgrees(source);

    [Fact]
    public void It_agrees_with_the_compiler_on_this_repository()
    {
        string[] folders = ["src", "tests/IocLink.Tests", "tests/IocLink.Scenarios"];
        var files = folders.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories));

        Assert.All(files, file => AssertAgrees(File.ReadAllText(file)));
    }

    [Theory]
    [InlineData("$\"{")]
    [InlineData("namespace A {")]
    [InlineData("#if ((((")]
    [InlineData("delegate A<")]
    public void Broken_and_deeply_nested_code_ends(string piece) =>
        Assert.Contains("First", new WrittenTypes("enum First { }\n" + string.Concat(Enumerable.Repeat(piece, 5000)), Symbols).Declared);

    private static void AssertAgrees(string source)
    {
        var tree = CSharpSyntaxTree.ParseText(source, Compiler.Syntax.WithPreprocessorSymbols(Symbols));
        var types = TypesIn(CSharpCompilation.Create("Oracle", [tree]).Assembly.GlobalNamespace);

        // Top-level statements make a class that nobody declares.
        var declared = types.Where(type => type.DeclaringSyntaxReferences.Any(part => part.GetSyntax() != tree.GetRoot()));
        Assert.Equal(declared.Select(type => type.FullMetadataName()).Order(), new WrittenTypes(source, Symbols).Declared.Order());
    }

    private static List<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        [.. space.GetTypeMembers(), .. space.GetNamespaceMembers().SelectMany(TypesIn)];
}

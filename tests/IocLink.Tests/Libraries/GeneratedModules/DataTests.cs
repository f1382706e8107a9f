using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.GeneratedModules;

public class DataTests
{
    private const string Types = """
        public enum Size : byte { Small = 1, Large = 2 }
        [Flags] public enum Coat { Short = 1, Curly = 2 }
        public record Dog(string Name, int? Age, Size Size, string? Owner, IReadOnlyList<Dog> Puppies);
        file record Hidden(int @class, string Value);
        public abstract record Animal; public record Cat(int Lives) : Animal; public record Fish(bool Salty) : Animal;
        public class Ring { public int Id => 1; public Ring Next => this; }
        """;

    [Theory]
    [InlineData("""new { Name = "Rex", Age = 3 }""", "Things.Value.Name + (Things.Value.Age + 1)", "Rex4")]
    [InlineData("""new[] { new { Tags = new[] { "a", "b" } } }""", "Things.Value[0].Tags[1].Length + Things.Value.Count", "2")]
    [InlineData(
        """new Dog("Rex", null, Size.Large, null, [new("Bo", 1, Size.Small, "Al", [])])""",
        "(Things.Value.Puppies[0].Owner, Things.Value.Age ?? -1, Things.Value.Size == Things.Size.Large)",
        "(Al, -1, True)"
    )]
    [InlineData("new List<Dog>()", "Things.Value.Sum(dog => dog.Name.Length + dog.Age)", "0")]
    [InlineData(
        """new[] { new Hidden(1, "v"), new Hidden(1, "v") }""",
        "(Things.Value[0].@class, Things.Value[0] == Things.Value[1], Things.Value[0].GetType().Name)",
        "(1, True, Hidden)"
    )]
    [InlineData(
        """new Dictionary<string, double[]> { ["a"] = [0.1, double.NaN] }""",
        """Things.Value["a"][0] + Things.Value["a"].Count""",
        "2.1"
    )]
    [InlineData("new Animal[] { new Cat(9), new Fish(true) }", "((Things.Cat)Things.Value[0]).Lives", "9")]
    [InlineData("""new object?[] { 1, "a", null, new[] { 2L } }""", "((IReadOnlyList<long>)Things.Value[3]!)[0]", "2")]
    [InlineData(
        """new { Day = DayOfWeek.Monday, Coat = Coat.Short | Coat.Curly, On = new DateOnly(2020, 2, 29), Price = 1.10m, C = '\'' }""",
        "(Things.Value.Day == DayOfWeek.Monday, Things.Value.Coat, Things.Value.On.Day, Things.Value.Price.Scale, Things.Value.C)",
        "(True, Short, Curly, 29, 2, ')"
    )]
    [InlineData("""new[] { (1, "a") }""", "Things.Value[0].Item2", "a")]
    [InlineData("\"\\\" \\n \\u2028 */ {x} \\ud800\"", "Things.Value == \"\\\" \\n \\u2028 */ {x} \\ud800\"", "True")]
    [InlineData(
        """System.Collections.Immutable.ImmutableHashSet.Create("d", "a", "c", "b", "e")""",
        "string.Concat(Things.Value)",
        "abcde"
    )]
    [InlineData("""new { Meta = System.Text.Json.Nodes.JsonNode.Parse("{\"a\":[1]}") }""", "Things.Value.Meta.A[0] + 1", "2")]
    public void Values_keep_their_types_and_contents(string value, string expression, string expected)
    {
        using var project = GeneratingProject.WithLoader($"return ModuleSource.Data({value});", Types);

        Assert.Equal(expected, project.Evaluate(expression));
    }

    [Theory]
    [InlineData(
        """[{"first_name":"a","age":1},{"age":2.5,"tags":[]}]""",
        "(Things.Value[1].FirstName is null, Things.Value[0].Age.GetType().Name, Things.Value[0].Tags?.Count)",
        "(True, Double, )"
    )]
    [InlineData(
        """{"a":[1,3000000000],"b":12345678901234567890.5,"c":1e300,"d":0.1}""",
        "(Things.Value.A[0].GetType().Name, Things.Value.B == 12345678901234567890.5m, Things.Value.C == 1e300, Things.Value.D == 0.1)",
        "(Int64, True, True, True)"
    )]
    [InlineData(
        """[{"a-b":1,"a_b":2,"404":3,"":4,"class":5,"toString":6}]""",
        "(Things.Value[0].AB, Things.Value[0].AB2, Things.Value[0]._404, Things.Value[0]._, Things.Value[0].Class, Things.Value[0].ToString2)",
        "(1, 2, 3, 4, 5, 6)"
    )]
    [InlineData("""{"value":{"value":{"valueData":null}},"things":{}}""", "Things.Value.Value.Value.ValueData is null", "True")]
    [InlineData("""[[1,"a",{"k":true}],null]""", "Things.Value[0]![1]", "a")]
    public void JSON_gets_the_narrowest_types_that_hold_it(string json, string expression, string expected)
    {
        using var project = GeneratingProject
            .WithLoader("return ModuleSource.Data(JsonDocument.Parse(File.ReadAllText(context.Files[0])));")
            .With("data.json", json);

        Assert.Equal(expected, project.Evaluate(expression));
    }

    [Fact]
    public void Data_is_immutable_built_once_and_has_no_static_initialiser()
    {
        using var project = GeneratingProject.WithLoader(
            """return ModuleSource.Data(new { List = new[] { new { A = 1 } }, Map = new Dictionary<int, int> { [1] = 2 } });"""
        );

        Assert.Equal(
            "(True, True, True, True, 0)",
            project.Evaluate(
                """
                (((System.Collections.IList)Things.Value.List).IsReadOnly, ((System.Collections.IDictionary)Things.Value.Map).IsReadOnly, ReferenceEquals(Things.Value.List, Things.Value.List),
                    typeof(Things).GetNestedTypes().Append(typeof(Things)).All(type => type.TypeInitializer is null),
                    typeof(Things).GetNestedTypes().SelectMany(type => type.GetProperties()).Count(property => property.CanWrite))
                """
            )
        );
    }

    [Theory]
    [InlineData("new Ring()", "Things.Value.Next.Next", "nested deeper than the limit of 64, or contains itself")]
    [InlineData("new { A = new object[] { 1, Task.CompletedTask } }", "Things.Value.A[1] of @things", "await it")]
    [InlineData("new { Run = new Action(() => { }) }", "Things.Value.Run of @things", "has the type Action, which is not data")]
    [InlineData("Enumerable.Range(0, int.MaxValue)", "Things.Value[", "limit of 200,000 values")]
    [InlineData("new string('x', 5_000_000)", "Things.Value of", "limit of 4 Mi characters")]
    public void What_is_no_data_is_refused_at_the_line_that_returned_it(string value, string path, string cause)
    {
        using var project = GeneratingProject.WithLoader($"\nreturn ModuleSource.Data({value});", Types);

        var finding = Assert.Single(project.Findings());
        Assert.StartsWith($"x.loader.cs(5,1): error IOC6005: {path}", finding);
        Assert.Contains(cause, finding);
    }
}

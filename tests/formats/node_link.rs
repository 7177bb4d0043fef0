//! GraphML, GEXF, GML and JSON, which list vertices by id and edges between the ids.

use planted_coloring::SourceFormat;

use crate::{assert_all_surely_read_as, assert_doubted, assert_noted, assert_refused, edges, names, read};

/// Each file holds the path ash, R&D, Zoë, and the isolated vertex pine.
#[track_caller]
fn assert_all_hold_the_path(format: SourceFormat, files: &[&str]) {
    for file in files {
        let parsed = read(file);
        assert_eq!(names(&parsed), ["ash", "R&D", "Zoë", "pine"], "in {file}");
        assert_eq!(edges(&parsed), "ash~R&D R&D~Zoë", "in {file}");
        assert_eq!((parsed.report.format, parsed.report.doubts), (format, vec![]), "in {file}");
    }
}

fn graphml(contents: &str) -> String {
    format!("<graphml>\n<graph>\n{contents}\n</graph>\n</graphml>")
}

#[test]
fn graphml_is_named_by_its_labels_or_else_its_ids() {
    assert_all_hold_the_path(
        SourceFormat::Graphml,
        &[
            &graphml(
                r#"<edge source="ash" target="R&amp;D"/><edge source='Zo&#235;' target="R&amp;D"/>
                <node id="pine"/><node id="ash"/><node id="R&amp;D"/><node id="Zoë"/><!-- <node id="x"/> -->"#,
            ),
            r#"<?xml version="1.0"?><!-- by hand --><g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns">
            <g:key id="d0" for="node" attr.name="name"/><g:key id="d1" for="edge" attr.name="label"/>
            <g:graph edgedefault="directed">
              <g:node id="n0"><g:data key="d2">tall</g:data><g:data key="d0"> ash </g:data></g:node>
              <g:node id="n1"><g:data key="d0">R&amp;D</g:data><g:port name="west"/>
                <g:graph><g:node id="n2"><g:data key="d0"><![CDATA[Zoë]]></g:data></g:node></g:graph></g:node>
              <g:node id="pine"><g:data key="d2"><node id="decoy"/></g:data></g:node>
              <g:edge source="n0" target="n1"><g:data key="d1">near</g:data></g:edge>
              <g:edge source="n1" target="n0"/><g:edge source="n1" target="n2"/>
            </g:graph></g:graphml>"#,
            r#"<graphml><key id="n" attr.name="name"/><key id="l" attr.name="label"/><graph>
            <node id="0"><data key="n">ash</data></node><node id="1"><data key="n">x</data><data key="l">R&amp;D</data></node>
            <node id="2"><data key="n"/><data key="y"><y:NodeLabel>Zoë</y:NodeLabel></data></node>
            <node id="3"><data key="y"><y:Label><y:Label.Text>pine</y:Label.Text></y:Label></data></node>
            <edge source="0" target="1"/><edge source="1" target="2"/></graph></graphml>"#,
            &graphml(
                r#"<node id="n0"><data key="d6"><y:ShapeNode><y:NodeLabel>ash<y:LabelModel/></y:NodeLabel>
                </y:ShapeNode></data></node><node id="R&amp;D"/><node id="Zoë"/><node id="pine"/>
                <edge source="n0" target="R&amp;D"/><edge source="R&amp;D" target="Zoë"/>"#,
            ),
        ],
    );
}

#[test]
fn gexf_is_read_in_every_namespace() {
    for namespace in ["http://www.gephi.org/gexf", "http://www.gexf.net/1.2draft", "http://gexf.net/1.3"] {
        let file = format!(
            r#"<gexf xmlns="{namespace}"><meta><creator>x</creator></meta><graph><nodes>
            <node id="0" label="ash"><viz:color r="1"/><nodes><node id="1" label="R&amp;D"/></nodes></node>
            <node id="2" label="Zoë"/><node id="pine"/></nodes>
            <edges><edge source="0" target="1" weight="2"/><edge source="2" target="1"/></edges></graph></gexf>"#
        );
        assert_all_hold_the_path(SourceFormat::Gexf, &[&file]);
        assert_noted(file, "weights");
    }
}

#[test]
fn gml_is_read_with_its_escapes_and_nested_lists() {
    assert_all_hold_the_path(
        SourceFormat::Gml,
        &[
            "Creator \"a [b]\"\n# a path\ngraph\n[\n directed 1\n node [ id 7 label \"ash\" graphics [ id 9 ] ]\n\
             node [ label \"R&D\" id 8 ]\n node [ id 9 label \"Zo&#235;\" ]\n node [ id \"pine\" ]\n\
             edge [ source 7 target 8 label \"say \\\"hi\\\" ]\" ]\n edge [ target 8 source 9 ]\n]",
            r#"graph[node[id 0 name "ash"]node[id 1 name "R&amp;D"]node[id 2 name "Zo&euml;"]node[id 3 name "pine"]
            edge[source 0 target 1]edge[source 1.0 target 2.0]]"#,
        ],
    );
}

#[test]
fn labels_are_found_where_each_tool_keeps_them() {
    assert_all_hold_the_path(
        SourceFormat::Gml,
        &[r#"graph [ node [ id 0 LabelGraphics [ text "ash" ] LabelGraphics [ text "tall" ] ]
        node [ id 1 label "" LabelGraphics [ text "" ] LabelGraphics [ text "R&amp;D" ] ]
        node [ id 2 LabelGraphics [ text "x" ] label "Zoë" ] node [ id 3 label "" name "pine" ]
        edge [ source 0 target 1 LabelGraphics [ text "near" ] ] edge [ source 1 target 2 ] ]"#],
    );
    let links = r#"<edge source="0" target="1"/><edge source="1" target="2"/>"#;
    assert_all_hold_the_path(
        SourceFormat::Graphml,
        &[&format!(
            r#"<graphml><key id="s" attr.name="label"/><key id="t" attr.name="label"/><graph>
            <node id="0"><data key="d"><x:List><y:Label Text="ash"/><y:Label Text="tall"/></x:List></data></node>
            <node id="1"><data key="s">R&amp;D</data></node><node id="2"><data key="t">Zoë</data></node>
            <node id="pine"><data key="d"><y:Label Text="{{y:GraphMLReference 1}}"/></data></node>
            {links}</graph></graphml>"#
        )],
    );
    assert_all_hold_the_path(
        SourceFormat::Gexf,
        &[&format!(
            r#"<gexf><graph><attributes class="node"><attribute id="0" title="name"/></attributes>
            <attributes class="edge"><attribute id="1" title="label"/></attributes>
            <node id="0"><attvalues><attvalue for="1" value="x"/><attvalue for="0" value="ash"/></attvalues></node>
            <node id="1" label="R&amp;D"><attvalues><attvalue for="0" value="x"/></attvalues></node>
            <node id="2" label="Zoë"/><node id="pine"/>{links}</graph></gexf>"#
        )],
    );
}

#[test]
fn json_links_name_their_nodes_by_id_or_by_place() {
    assert_all_hold_the_path(
        SourceFormat::Json,
        &[
            r#"{"graph": {"edges": 2}, "links": [{"source": "ash", "target": "R&D"}, {"source": "Zoë", "target": "R&D"}],
            "nodes": [{"id": "ash"}, {"id": "R&D"}, {"id": "Zo\u00eb"}, {"id": "pine", "label": null}]}"#,
            r#"{"nodes": [{"name": "ash"}, {"name": "R&D"}, {"name": "Zoë"}, {"name": "pine"}],
            "links": [{"source": 0, "target": 1}, {"source": 2, "target": 1}]}"#,
            r#"{"nodes": ["ash", "R&D", "Zoë", "pine"], "edges": [[0, 1], [1, 2, {"weight": 2}]]}"#,
            r#"{"nodes": [{"id": 3, "label": "ash"}, {"id": 2, "label": "R&D"}, {"id": 0, "label": "Zoë"},
            {"id": 1, "label": "pine"}], "edges": [{"from": 3, "to": 2}, {"source": {"id": 0}, "target": {"id": 2}}]}"#,
            r#"{"elements": {"nodes": [{"data": {"id": "ash"}}, {"data": {"id": "R&D"}}, {"data": {"id": "Zoë"}},
            {"data": {"id": "pine"}}], "edges": [{"data": {"id": "e", "source": "ash", "target": "R&D"}},
            {"data": {"source": "R&D", "target": "Zoë"}}]}}"#,
            r#"{"elements": [{"data": {"id": "ash"}}, {"data": {"id": "R&D"}}, {"data": {"source": "R&D", "target": "ash"}},
            {"data": {"id": "Zoë"}}, {"data": {"id": "pine"}}, {"data": {"id": "e", "source": "R&D", "target": "Zoë"}}]}"#,
            r#"{"vertices": [{"key": 5, "attributes": {"label": "ash", "age": NaN}}, {"key": 6, "attributes": {"name": "R&D"}},
            {"key": 7, "label": "Zoë", "x": -Infinity}, {"key": "pine"}], "edges": [[5.0, 6.0], [6, 7.0]]}"#,
            r#"{"kinds": ["ash"], "trees": ["ash", "R&D", "Zoë", "pine"], "edges": [["ash", "R&D"], ["R&D", "Zoë"]]}"#,
            r#"{"trees": [{"name": "ash"}, {"name": "R&D"}, {"name": "Zoë"}, {"name": "pine"}], "links": [[0, 1], [1, 2]]}"#,
            r#"{"Nodes": [{"Id": 7, "Label": "ash"}, {"Id": "R&D"}, {"id": "Zoë", "ID": 1}, {"Id": "pine"}],
            "Edges": [{"Source": 7, "Target": "R&D"}, {"from": "R&D", "to": "Zoë", "Source": "a survey"}]}"#,
            r#"{"nodes": ["ash", "R&D", "Zoë", "pine"], "graph": {"edges": [["ash", "R&D"], ["R&D", "Zoë"]]}}"#,
            r#"{"trees": [{"uid": "ash"}, {"uid": "R&D"}, {"uid": "Zoë"}, {"uid": "pine"}], "links": [["ash", "R&D"], ["R&D", "Zoë"]]}"#,
            r#"{"graph": {"nodes": {"a": {"label": "ash"}, "R&D": {}, "Zoë": {}, "pine": {}},
            "edges": [{"source": "a", "target": "R&D"}, {"source": "R&D", "target": "Zoë"}]}}"#,
        ],
    );
    assert_noted(r#"[{"source": 1, "target": 2, "value": 3}]"#, "weights");
    assert_eq!(edges(&read(r#"[{"source": [0, 1], "target": [1,1]}]"#)), "(0, 1)~(1, 1)");
}

#[test]
fn json_numbers_that_may_be_names_or_places_are_doubted() {
    let file = |key: &str, [a, b, c]: [u32; 3]| {
        format!(
            r#"{{"nodes": [{{"{key}": {a}}}, {{"{key}": {b}}}, {{"{key}": {c}}}], "links": [[{a}, {b}], [{b}, {c}]]}}"#
        )
    };
    for (file, expected, doubts) in [
        (file("name", [2, 0, 1]), "2~0 0~1", 1),
        (file("rank", [2, 0, 1]), "0~1 0~2", 1),
        (file("name", [0, 1, 2]), "0~1 1~2", 0),
        (file("tree", [7, 0, 1]), "7~0 0~1", 0),
    ] {
        let parsed = read(&file);
        assert_eq!((edges(&parsed).as_str(), parsed.report.doubts.len()), (expected, doubts), "in {file}");
    }
}

#[test]
fn json_links_are_read_by_the_key_that_finds_all_their_ends() {
    let labels = r#"["ash", "R&D", "Zoë", "pine"]"#;
    let with_ids = |[a, b, c, d]: [&str; 4]| {
        format!(
            r#"[{{"id": {a}, "name": "ash"}}, {{"id": {b}, "name": "R&D"}}, {{"id": {c}, "name": "Zoë"}}, {{"id": {d}, "name": "pine"}}]"#
        )
    };
    let file = |nodes: &str, links: &str| format!(r#"{{"nodes": {nodes}, "links": {links}}}"#);
    assert_all_hold_the_path(
        SourceFormat::Json,
        &[
            &file(&with_ids(["10", "20", "30", "40"]), "[[0, 1], [1, 2]]"),
            &file(&with_ids(["10", "20", "30", "40"]), r#"[["ash", "R&D"], ["R&D", "Zoë"]]"#),
            &file(r#"{"7": "ash", "8": "R&D", "9": "Zoë", "0": "pine"}"#, "[[7, 8], [8, 9]]"),
        ],
    );
    let from_one = read(file(labels, "[[1, 2], [3, 4]]"));
    assert_eq!((edges(&from_one).as_str(), from_one.report.doubts), ("ash~R&D Zoë~pine", vec![]));
    let first_is_isolated = file(labels, "[[1, 2], [2, 3]]");
    assert_all_surely_read_as("R&D~Zoë Zoë~pine", &[&first_is_isolated]);
    assert_noted(first_is_isolated, "counted from 0");
    let numbered = with_ids(["1", "2", "3", "4"]);
    for file in
        [file(&numbered, "[[0, 1], [1, 2]]"), file(&numbered.replace("id", "row"), "[[1, 2], [2, 3]]")]
    {
        assert_eq!(edges(&read(&file)), "ash~R&D R&D~Zoë");
        assert_doubted(&file, "or its place");
    }
    assert_doubted(&file(&numbered, "[[1, 2], [2, 9]]"), "only edges mention, such as “9”");
}

#[test]
fn the_places_of_networkx_1_show_by_the_order_of_the_links() {
    let file = |graph: &str, [a, b, c]: [u32; 3], links: &str| {
        format!(
            r#"{{"directed": false, "multigraph": false, "graph": {graph},
            "nodes": [{{"id": {a}}}, {{"id": {b}}}, {{"id": {c}}}], "links": {links}}}"#
        )
    };
    let places = "[[0, 1], [1, 2]]";
    for graph in ["[]", "{}"] {
        assert_eq!(edges(&read(file(graph, [2, 0, 1], places))), "2~0 0~1");
        assert_doubted(&file(graph, [2, 0, 1], places), "or its place");
        assert_all_surely_read_as("0~1 1~2", &[&file(graph, [0, 1, 2], places)]);
        assert_all_surely_read_as("1~2 2~3", &[&file(graph, [1, 2, 3], places)]);
    }
    assert_all_surely_read_as("2~0 0~1", &[&file("{}", [2, 0, 1], "[[2, 0], [0, 1]]")]);
}

#[test]
fn no_list_of_nodes_or_links_hides_another() {
    let (nodes, links) = (r#"["ash", "R&D", "Zoë", "pine"]"#, r#"[["ash", "R&D"], ["R&D", "Zoë"]]"#);
    assert_all_hold_the_path(
        SourceFormat::Json,
        &[
            &format!(r#"{{"nodes": {nodes}, "links": [], "edges": {links}}}"#),
            &format!(r#"{{"nodes": {nodes}, "links": ["home.html"], "edges": {links}}}"#),
            &format!(r#"{{"nodes": {nodes}, "links": {links}, "edges": {links}, "layout": [[0, 1]]}}"#),
            &format!(r#"{{"nodes": [], "vertices": {nodes}, "edges": {links}}}"#),
            &format!(r#"{{"nodes": [], "links": [], "graph": {{"nodes": {nodes}, "edges": {links}}}}}"#),
            &format!(r#"{{"old": ["ash", "R&D"], "young": ["Zoë", "pine"], "edges": {links}}}"#),
        ],
    );
    assert_doubted(&format!(r#"{{"links": [[1, 2]], "edges": {links}}}"#), "not those under “edges”");
    assert_doubted(r#"{"nodes": [1, 2], "edges": [], "arcs": [{"from": 1, "to": 2}]}"#, "“arcs”");
    assert_all_surely_read_as("0~1 1~2", &[r#"{"edges": [[0, 1], [1, 2]], "weights": [1, 2]}"#]);
    assert_all_surely_read_as(
        "0~1",
        &[r#"{"meta": {"years": {"from": 1990, "to": 1999}}, "edges": [[0, 1]]}"#],
    );
}

#[test]
fn escapes_in_gml_are_resolved_beside_bare_ampersands() {
    assert_eq!(
        names(&read(r#"graph [ node [ id 1 label "&Agrave; & \"&yuml;\" &x;" ] ]"#)),
        ["À & \"ÿ\" &x;"]
    );
}

#[test]
fn vertices_with_one_label_stay_apart() {
    let file = r#"{"nodes": [{"id": 1, "name": "oak"}, {"id": 2, "name": " oak\n"}, {"id": "", "name": "\u0001"}],
        "links": [[1, 2]]}"#;
    assert_eq!(names(&read(file)), ["oak", "oak (2)", "2"]);
    assert_noted(file, "“oak (2)”");
}

#[test]
fn what_does_not_add_up_is_doubted() {
    assert_doubted(
        &graphml(r#"<node id="a"/><edge source="a" target="b"/>"#),
        "only edges mention, such as “b”",
    );
    assert_doubted(&graphml(r#"<node id="a"/><node id="a"/>"#), "the id “a”");
    assert_doubted(r#"{"nodes": 5, "edges": [[0, 1]]}"#, "announces 5 vertices");
    for lists in ["[1, 2, 3], [0, 2]", "[0, 1, 2, 3], [1, 2, 3, 0]"] {
        assert_doubted(&format!(r#"{{"edges": [{lists}]}}"#), "may hold several");
    }
    for file in [
        &graphml(r#"<node id="a"/></graph><graph><node id="b"/>"#),
        "graph [ node [ id 1 ] ] graph [ node [ id 2 ] ]",
    ] {
        assert_doubted(file, "several graphs");
        assert_eq!(read(file).report.vertex_count, 1);
    }
}

#[test]
fn a_damaged_file_is_refused_with_its_line() {
    assert_refused("<graphml>\n<graph>\n<node id=\"a\"/>", Some(3), "cut short");
    assert_refused(graphml("<node id=\"a\"></edge>"), Some(3), "XML");
    assert_refused(graphml("<edge source=\"a\"/>"), Some(3), "“target”");
    assert_refused(graphml("<hyperedge/>"), Some(3), "hyperedge");
    assert_refused("graph [\n node [ id 1 ]\n", Some(2), "cut short");
    assert_refused("graph [\n node [ id 1 ]\n edge [ source 1 ]\n]", Some(3), "target");
    assert_refused("graph [\n node [ id ]\n]", Some(2), "“id”");
    assert_refused("{\"links\": [\n[1, 2],\n{\"source\": 1}]}", Some(3), "“target”");
    assert_refused("{\"links\": [\n[1, 2]", Some(2), "cut short");
    assert_refused("{\"links\": [\n[\"a, \"b\"]]}", Some(2), "JSON");
    assert_refused("{\"links\": [[1, 2]]}\n{\"links\": []}", Some(2), "JSON");
}

#[test]
fn entities_are_neither_fetched_nor_expanded() {
    for definition in [r#"SYSTEM "secret.txt""#, r#""&b;&b;&b;&b;""#] {
        let opening = format!("<!DOCTYPE graphml [<!ENTITY b \"ha\"><!ENTITY a {definition}>]>\n");
        assert_refused(opening.clone() + &graphml("<node id=\"&a;\"/>"), Some(4), "entity");
        assert_eq!(
            names(&read(opening + &graphml("<node id=\"x\"><data key=\"k\">&a;</data></node>"))),
            ["x"]
        );
    }
}

#[test]
fn deep_nesting_overflows_no_stack() {
    assert_refused(graphml(&"<graph>".repeat(100_000)), Some(3), "nested");
    assert_refused("graph [ ".repeat(100_000), Some(1), "nested");
    let deep = "[".repeat(100_000) + &"]".repeat(100_000);
    assert_eq!(edges(&read(format!(r#"{{"links": [{{"source": 1, "target": 2, "x": {deep}}}]}}"#))), "1~2");
}
